@import dev.glasslab.http.Caller

@param Caller caller
@param String nonce

!{String home = "/classes/" + caller.classId();}
@template.classOffice(tab = "Learners", caller = caller, nonce = nonce, script = "learners", body = @`
  <div class="people-columns">
    <section class="people-stack">
      <div class="toolbar">
        <h1>Learners <span id="headcount" class="quiet"></span></h1>
        <button type="button" id="move" hidden>Move to a team</button>
        <button type="button" id="remove" hidden>Remove</button>
        <label class="people-choice"><input type="checkbox" id="show-codes"> Show codes</label>
        <a class="as-button" href="${home}/learners/slips">Print codes</a>
        <button type="button" id="import" class="primary">Import a roster</button>
      </div>
      <div id="register" class="paper" hidden>
        <table class="rows learner-table">
          <thead>
            <tr>
              <td><input type="checkbox" id="choose-all" aria-label="Choose everyone"></td>
              <th>Name</th><th>Student id</th><th>Team</th><th>Personal code</th><th><span class="unseen">Actions</span></th>
            </tr>
          </thead>
          <tbody id="learners"></tbody>
        </table>
      </div>
      <p id="nobody" class="paper nothing-yet" hidden>Nobody is here yet. <a href="${home}/invite">Show the class code</a>, or import a roster.</p>
    </section>
    <section class="people-stack">
      <div class="toolbar">
        <h2>Teams</h2>
        <button type="button" id="shuffle">Shuffle</button>
        <button type="button" id="dissolve">Dissolve all</button>
      </div>
      <div class="paper form">
        <label class="field">
          <span>Learners pick their own</span>
          <select id="picking">
            <option value="0">No, I set the teams</option>
            @for(int size = 2; size <= 12; size++)<option value="${size}">Yes, of up to ${size}</option>@endfor
          </select>
        </label>
        <ul id="teams" class="people-list"></ul>
        <p id="alone" class="quiet"></p>
      </div>
    </section>
  </div>
`)
