@import dev.glasslab.http.Caller
@import dev.glasslab.store.ClassSummary
@import java.util.List

@param Caller caller
@param String nonce
@param List<ClassSummary> classes

@template.office(title = "Classes", caller = caller, nonce = nonce, script = "teach", body = @`
  <main class="office people-narrow">
    <h1>Your classes</h1>
    @if(!classes.isEmpty())
      <ul class="cards class-cards">
        @for(ClassSummary each : classes)
          <li>
            <h2><a href="/classes/${each.id()}">${each.name()}</a></h2>
            <p class="facts">${each.code()} · ${each.learners()} ${each.learners() == 1 ? "learner" : "learners"}${each.locked() ? " · locked" : ""}</p>
          </li>
        @endfor
      </ul>
    @endif
    <section class="paper people-section">
      <div>
        <h2>${classes.isEmpty() ? "Create your first class" : "New class"}</h2>
        <p class="quiet">It starts with the whole course. Next comes a code for the projector, and learners can begin at once.</p>
      </div>
      <form id="class-form" class="form">
        <label class="field"><span>Name</span><input name="name" required maxlength="80" autocomplete="off" autofocus="${classes.isEmpty()}"></label>
        <label class="field"><span>Time zone</span><select id="time-zone" name="timeZone"></select><small>Opening and due times are in it.</small></label>
        <div class="actions"><button class="primary">Create class</button></div>
      </form>
    </section>
  </main>
`)
