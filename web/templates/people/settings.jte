@import dev.glasslab.http.Caller
@import dev.glasslab.store.Instructor
@import java.util.List

@param Caller caller
@param String nonce
@param List<Instructor> teachers

!{var schoolClass = caller.schoolClass();}
@template.classOffice(tab = "Settings", caller = caller, nonce = nonce, script = "settings", body = @`
  <div class="people-narrow people-stack">
    <h1>Settings</h1>
    <section class="paper people-section">
      <div><h2>Class</h2><p class="quiet">A new time zone changes how times are shown. It moves no deadline.</p></div>
      <form id="class-form" class="form">
        <label class="field"><span>Name</span><input id="class-name" name="name" value="${schoolClass.name()}" required maxlength="80" autocomplete="off"></label>
        <label class="field"><span>Time zone</span><select id="time-zone" name="timeZone"></select></label>
        <div class="actions"><button class="primary">Save</button></div>
      </form>
    </section>
    <section class="paper people-section">
      <div><h2>Joining</h2><p class="quiet">Personal codes work whatever you do here.</p></div>
      <div class="form">
        <label class="people-choice"><input type="checkbox" id="lock" checked="${schoolClass.locked()}"> Lock the class, so that nobody new can join</label>
        <p class="toolbar">The class code is <code>${schoolClass.code()}</code> <button type="button" id="renew" class="people-apart">Replace the code</button></p>
      </div>
    </section>
    <section class="paper people-section">
      <div><h2>Teachers</h2><p class="quiet">Each can do all that you can in this class. Someone with no account needs <a href="/account">an invitation</a> first.</p></div>
      <div class="form">
        <ul class="people-list">
          @for(Instructor teacher : teachers)
            <li>
              <span><bdi>${teacher.name()}</bdi> <span class="quiet">${teacher.login()}</span></span>
              @if(teachers.size() > 1)
                <button type="button" data-teacher="${teacher.id()}" data-name="${teacher.name()}" data-self="${String.valueOf(teacher.id().equals(caller.id()))}" aria-label="Remove ${teacher.name()}">Remove</button>
              @endif
            </li>
          @endfor
        </ul>
        <form id="teacher-form" class="form people-inline">
          <label class="field"><span>A colleague's login</span><input name="login" required autocomplete="off" autocapitalize="none"></label>
          <div class="actions"><button>Add teacher</button></div>
        </form>
      </div>
    </section>
    <section class="paper people-section">
      <div><h2>Export or delete</h2><p class="quiet">The export is a zip of the class's learners, work and grades. Deleting removes all of that for good.</p></div>
      <p class="toolbar">
        <a class="as-button" href="/api/classes/${schoolClass.id()}/export" download>Export the class</a>
        <button type="button" id="delete" class="danger people-apart">Delete the class</button>
      </p>
    </section>
  </div>
`)
