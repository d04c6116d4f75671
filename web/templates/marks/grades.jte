@import dev.glasslab.http.Caller

@param Caller caller
@param String nonce

@template.classOffice(tab = "Grades", caller = caller, nonce = nonce, script = "grades", body = @`
  <div class="toolbar">
    <h1>Grades</h1>
    <div class="views" role="group" aria-label="View">
      <button type="button" id="view-assigned" aria-pressed="true">Assignments</button>
      <button type="button" id="view-practice" aria-pressed="false">Practice</button>
    </div>
    <input id="find" type="search" placeholder="Find a learner or team" aria-label="Find a learner or team">
    <a id="csv" class="as-button" href="/api/classes/${caller.classId()}/grades.csv">Download CSV</a>
    <a id="export" class="as-button" href="/api/classes/${caller.classId()}/export">Export the class</a>
  </div>
  <div id="gradebook" class="paper"></div>
`)
