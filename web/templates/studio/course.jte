@import dev.glasslab.http.Caller
@param Caller caller
@param String nonce
@template.classOffice(tab = "Course", caller = caller, nonce = nonce, script = "class-course", body = @`
  <div class="toolbar">
    <h1>The class’s lessons</h1>
    <button type="button" id="keep-course">Save as a course…</button>
    <button type="button" id="give-course" hidden>Use a course…</button>
    <button type="button" id="add-lesson" class="primary">@template.icon("plus") Add a lesson</button>
  </div>
  <ol id="class-lessons" class="paper lines"></ol>
  <p id="no-lessons" class="nothing-yet" hidden>This class has no lessons.</p>
  <section id="removed" class="form" hidden>
    <h2>Taken out</h2>
    <p class="quiet">Learners cannot open these. Their work and grades are kept.</p>
    <ul id="removed-lessons" class="paper lines"></ul>
  </section>
`)
