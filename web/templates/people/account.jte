@import dev.glasslab.http.Caller
@import dev.glasslab.http.people.Reach

@param Caller caller
@param String nonce
@param Reach reach

@template.office(title = "Account", caller = caller, nonce = nonce, script = "account", body = @`
  <main class="office people-narrow">
    <div class="toolbar"><h1>Your account</h1><button type="button" id="sign-out">Sign out</button></div>
    <section class="paper people-section">
      <div><h2>Name</h2><p class="quiet">Your login is <code>${caller.instructor().login()}</code>.</p></div>
      <form id="name-form" class="form people-inline">
        <label class="field"><span>As learners see it</span><input name="name" value="${caller.instructor().name()}" required maxlength="60"></label>
        <div class="actions"><button>Save</button></div>
      </form>
    </section>
    <section class="paper people-section">
      <div><h2>Password</h2><p class="quiet">Changing it signs you out in every other browser.</p></div>
      <form id="password-form" class="form">
        <input hidden autocomplete="username" value="${caller.instructor().login()}">
        <label class="field"><span>Current password</span><input name="current" type="password" required autocomplete="current-password"></label>
        <label class="field"><span>New password</span><input name="password" type="password" required minlength="8" autocomplete="new-password"><small>At least 8 characters.</small></label>
        <div class="actions"><button>Change password</button></div>
      </form>
    </section>
    <section class="paper people-section">
      <div><h2>Invite an instructor</h2><p class="quiet">You get a link to pass on. It makes one account, within 7 days. They see only the classes that they create or are added to.</p></div>
      <div class="form">
        @template.people.unreachable(reach)
        <form id="invite-form" class="form people-inline">
          <label class="field"><span>Whom it is for</span><input name="name" required maxlength="60" autocomplete="off"></label>
          <div class="actions"><button>Make a link</button></div>
        </form>
        <ul id="invitations" class="people-list" aria-label="Open invitations"></ul>
      </div>
    </section>
  </main>
`)
