@import dev.glasslab.http.Caller
@import dev.glasslab.http.people.Reach

@param Caller caller
@param String nonce
@param Reach reach
@param String link

!{var schoolClass = caller.schoolClass();}
@template.classOffice(tab = "Invite", caller = caller, nonce = nonce, script = "invite", body = @`
  @template.people.unreachable(reach)
  <section id="poster" class="paper poster">
    <div>
      <h1>Join <bdi>${schoolClass.name()}</bdi></h1>
      <p>Go to</p>
      <p class="poster-address">${reach.origin().replaceFirst("^http://", "")}/join</p>
      <p>and type the code</p>
      <p id="class-code" class="poster-code">${schoolClass.code()}</p>
      <p id="locked" class="people-notice" hidden="${!schoolClass.locked()}">@template.icon("warn")The class is locked: nobody new can join.</p>
    </div>
    <img id="qr" class="qr" src="/classes/${schoolClass.id()}/qr" alt="QR code of the link to join">
    <div class="arrivals">
      <h2 id="arrived" aria-live="polite"></h2>
      <ul id="arrivals"></ul>
    </div>
  </section>
  <div class="toolbar">
    <a id="join-link" class="join-link" href="${link}">${link}</a>
    <button type="button" id="copy-link">Copy link</button>
    <button type="button" id="full-screen">Full screen</button>
    <button type="button" id="lock" class="people-apart">${schoolClass.locked() ? "Unlock the class" : "Lock the class"}</button>
    <a class="lead" href="/classes/${schoolClass.id()}/wall">On to the wall @template.icon("right")</a>
  </div>
  @if(!reach.alternatives().isEmpty())
    <p class="quiet">If learners cannot reach that address, try this computer's others: ${String.join(", ", reach.alternatives())}.</p>
  @endif
`)
