@param String next
@param boolean anyInstructor
@param boolean shutOut

@template.people.door(title = "Sign in", body = @`
  <div class="doors">
    <section class="paper">
      <h1>Instructors</h1>
      @if(anyInstructor)
        <form id="sign-in-form" class="form" data-next="${next}">
          <label class="field"><span>Login</span><input name="login" required autocomplete="username" autocapitalize="none" spellcheck="false" autofocus="${!next.startsWith("/classes/")}"></label>
          <label class="field">
            <span>Password</span>
            <input name="password" type="password" required autocomplete="current-password">
          </label>
          <div class="actions"><button class="primary">Sign in</button></div>
        </form>
        <p class="quiet">Forgotten it? Whoever runs the server can set a new one with <code>glasslab&nbsp;reset-password</code>.</p>
      @else
        <p>This server has no instructor yet.</p>
        <p>When it started, it printed a one-time link under its address. Open that link to create the first account. If the link is lost, start the server again for a new one.</p>
      @endif
    </section>
    <section class="paper" data-next="${next}">
      <h2>Learners</h2>
      @if(shutOut)
        <p id="shut-out" role="alert"><b>You have been signed out of the class.</b> Your teacher may have given you a new personal code, removed you, or deleted the class. With a new code, your work is still there.</p>
      @endif
      @template.people.codeForm()
    </section>
  </div>
`)
