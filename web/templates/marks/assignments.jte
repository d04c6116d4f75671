@import dev.glasslab.http.Caller

@param Caller caller
@param String nonce

@template.classOffice(tab = "Assignments", caller = caller, nonce = nonce, script = "assignments", body = @`
  <div class="toolbar">
    <h1>Assignments</h1>
    <span class="quiet">Times are in ${caller.schoolClass().timeZone()}</span>
    <button type="button" id="assign" class="primary" disabled>@template.icon("plus") Assign a lesson</button>
  </div>
  <div id="assignments" class="paper"></div>
`)
