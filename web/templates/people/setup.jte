@param String token
@param boolean open
@param boolean first

@template.people.door(title = "Create your account", body = @`
  <section class="paper">
    @if(open)
      <h1>${first ? "Create the first instructor" : "Create your instructor's account"}</h1>
      <form id="setup-form" class="form">
        <input type="hidden" name="token" value="${token}">
        <label class="field">
          <span>Your name</span>
          <input name="name" required maxlength="60" autocomplete="name" autofocus>
          <small>As learners will see it.</small>
        </label>
        <label class="field">
          <span>Login</span>
          <input name="login" required maxlength="80" autocomplete="username" autocapitalize="none" spellcheck="false">
          <small>One word, or an e-mail address. Nothing is sent to it.</small>
        </label>
        <label class="field">
          <span>Password</span>
          <input name="password" type="password" required minlength="8" autocomplete="new-password">
          <small>At least 8 characters. A few unrelated words are best.</small>
        </label>
        <div class="actions"><button class="primary">Create account</button></div>
      </form>
    @else
      <h1>This link no longer works</h1>
      <p>It makes one account, within 7 days, unless it is revoked.
        @if(first)Start the server again, and it prints a new one.
        @else If the account is yours, <a href="/sign-in">sign in</a>. If not, ask an instructor for a new link.@endif
      </p>
    @endif
  </section>
`)
