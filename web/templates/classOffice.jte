@import dev.glasslab.http.Caller
@import gg.jte.Content
@import java.util.List
@import java.util.Locale

@param String tab
@param Caller caller
@param String nonce
@param String script
@param Content body

<%-- The frame of an instructor's pages about one class. --%>
!{var schoolClass = caller.schoolClass();}
@template.office(
  title = tab + " · " + schoolClass.name(),
  caller = caller,
  nonce = nonce,
  script = script,
  heading = @`
    <nav class="class-head" aria-label="Class">
      <b>${schoolClass.name()}</b>
      @for(String name : List.of("Wall", "Learners", "Course", "Assignments", "Grades", "Settings"))
        <a href="/classes/${schoolClass.id()}/${name.toLowerCase(Locale.ROOT)}" aria-current="${name.equals(tab) ? "page" : "false"}">${name}</a>
      @endfor
      <a class="class-code" href="/classes/${schoolClass.id()}/invite">Class code <code>${schoolClass.code()}</code></a>
    </nav>
  `,
  body = @`
    <main id="office" class="office" data-class="${schoolClass.id()}" data-time-zone="${schoolClass.timeZone()}">
      ${body}
    </main>
  `)
