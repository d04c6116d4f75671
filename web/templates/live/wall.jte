@import dev.glasslab.http.Caller
@import dev.glasslab.http.people.Reach

@param Caller caller
@param String nonce
@param Reach reach

!{String pages = "/classes/" + caller.classId();}
@template.classOffice(tab = "Wall", caller = caller, nonce = nonce, script = "wall", body = @`
  <h1 class="unseen">Wall</h1>
  <div class="wall-bar">
    <div id="tallies" role="group" aria-label="Show teams"></div>
    <select id="wall-order" aria-label="Order">
      <option value="name">By name</option>
      <option value="need">Who needs help</option>
    </select>
    <select id="wall-size" aria-label="Tiles">
      <option value="fit">Fit all</option>
      <option value="detail">Full detail</option>
    </select>
  </div>
  <div class="wall-main">
    <p id="wall-trouble" class="problem" role="status"></p>
    <div id="wall-view" hidden>
      <ul id="benches" aria-label="Teams"></ul>
      <p id="wall-none" class="nothing-yet" hidden>No team is in that state now.</p>
    </div>
    <section id="wall-empty" aria-labelledby="wall-empty-title" hidden>
      <h2 id="wall-empty-title">Nobody is here yet</h2>
      <p>Learners open <b>${reach.origin()}/join</b> and type a nickname and this code:</p>
      <p class="wall-code">${caller.schoolClass().code()}</p>
      <img src="${pages}/qr" alt="A QR code of the link to join" width="160" height="160">
      <p><a class="lead" href="${pages}/invite">Show this on the projector @template.icon("right")</a></p>
      <p class="quiet">Each one’s glass appears here as they start work.</p>
      @template.people.unreachable(reach)
    </section>
  </div>
  <div class="wall-side">
    <section class="wall-acts" aria-label="Lead the class">
      <button type="button" id="send-class">Send to lesson</button>
      <button type="button" id="start-race">Start a race</button>
      <button type="button" id="demonstrate">My own bench</button>
      <a class="as-button" href="${pages}/projector" target="projector">Projector view</a>
    </section>
    <section id="now-presenting" class="wall-card is-live" aria-labelledby="presenting-heading" hidden>
      <div class="wall-card-head"><h2 id="presenting-heading">Presenting</h2><button type="button" id="stop-presenting" aria-label="Stop presenting">Stop</button></div>
      <a id="presented-name" href="${pages}/wall">A bench</a>
    </section>
    <section id="now-racing" class="wall-card is-live" aria-labelledby="race-heading" hidden>
      <div class="wall-card-head"><h2 id="race-heading">Race</h2><span id="race-time"></span><button type="button" id="end-race" aria-label="End the race">End</button></div>
      <a id="race-page" href="${pages}/projector" target="projector"><span id="race-title">Scoreboard</span></a>
      <p id="race-summary" class="quiet"></p>
      <div id="leaders"></div>
    </section>
    <section class="wall-card" aria-labelledby="hands-heading">
      <div class="wall-card-head"><h2 id="hands-heading">Raised hands <span id="hand-count" aria-live="polite"></span></h2><button type="button" id="take-next" class="primary" hidden>Help next</button></div>
      <ol id="hands"></ol>
      <p id="no-hands" class="quiet">Nobody is waiting.</p>
    </section>
    <section class="wall-card" aria-labelledby="faults-heading">
      <div class="wall-card-head"><h2 id="faults-heading">Most common faults</h2></div>
      <div id="faults"></div>
      <p id="no-faults" class="quiet">None among the teams online.</p>
    </section>
    <section id="now-sent" class="wall-card" aria-labelledby="sent-heading" hidden>
      <div class="wall-card-head"><h2 id="sent-heading">Latecomers go to</h2><button type="button" id="stop-sending" aria-label="Stop sending latecomers">Stop</button></div>
      <p id="sent-title"></p>
    </section>
    <button type="button" id="past-races" class="link">Results of races</button>
  </div>
`)
