@import dev.glasslab.http.Caller
@import dev.glasslab.http.people.Reach

@param Caller caller
@param String nonce
@param Reach reach
@param String race = ""

!{var schoolClass = caller.schoolClass();}
@template.page(
  title = (race.isEmpty() ? "Projector" : "Race") + " · " + schoolClass.name() + " · Glasslab",
  head = @`<script src="/assets/projector.js" nonce="${nonce}" defer></script>`,
  bar = @`
    <h1 id="projector-title" data-idle="${schoolClass.name()}">${schoolClass.name()}</h1>
    <button type="button" id="full-screen">Full screen</button>
  `,
  body = @`
    <main id="projector" data-class="${schoolClass.id()}" data-race="${race}">
      <p id="projector-time" hidden></p>
      <div id="projector-stage" hidden></div>
      <div id="projector-race" hidden>
        <p id="projector-summary"></p>
        <div id="projector-board" tabindex="0" role="region" aria-label="Results"></div>
      </div>
      <div id="projector-idle" hidden>
        @if(caller.isTeacher())
          <p>${reach.origin()}/join</p>
          <p class="wall-code">${schoolClass.code()}</p>
        @endif
        <p class="quiet">A presented bench or a race appears here by itself.</p>
      </div>
    </main>
  `)
