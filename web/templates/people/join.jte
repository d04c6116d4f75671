@import dev.glasslab.store.SchoolClass

@param SchoolClass schoolClass
@param String knownAs
@param boolean teaches

@template.people.door(title = "Join " + schoolClass.name(), body = @`
  <section class="paper" id="joining" data-class="${schoolClass.id()}" data-code="${schoolClass.code()}">
    <h1>${schoolClass.name()}</h1>
    @if(teaches)
      <p>You teach this class. To see it as a learner does, open this link in a private window.</p>
      <div class="actions"><a class="lead" href="/classes/${schoolClass.id()}">Go to the class</a></div>
    @elseif(!knownAs.isEmpty())
      <p>This browser is in the class as <b><bdi>${knownAs}</bdi></b>.</p>
      <div class="actions">
        <button type="button" id="not-me">That is not me</button>
        <a class="lead" href="/classes/${schoolClass.id()}">Go to the class</a>
      </div>
    @elseif(schoolClass.locked())
      <p>This class is locked, so nobody new can join. If you are in it already, your personal code still works.</p>
    @else
      <form id="join-form" class="form">
        <label class="field">
          <span>Your nickname</span>
          <input name="nickname" required maxlength="60" autocomplete="off" autofocus>
          <small>Your class and your instructor see it. No e-mail and no password are needed.</small>
        </label>
        <div class="actions"><button class="primary">Join the class</button></div>
      </form>
    @endif
  </section>
  @if(!teaches && knownAs.isEmpty())
    <section class="paper">
      <h2>Been here before, or given a slip?</h2>
      <form id="code-form" class="form">
        <label class="field">
          <span>Your personal code</span>
          <input class="code-input" name="code" required maxlength="40" autocomplete="off" autocapitalize="characters" spellcheck="false">
        </label>
        <div class="actions"><button>Resume</button></div>
      </form>
    </section>
  @endif
`)
