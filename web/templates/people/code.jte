@param String problem

@template.people.door(title = "Join a class", body = @`
  <section class="paper">
    <h1>Join a class</h1>
    @if(!problem.isEmpty())<p class="problem">${problem}</p>@endif
    @template.people.codeForm(focused = true)
  </section>
  <p class="quiet">Teaching? <a href="/sign-in">Sign in</a>. Learning alone? <a href="/">You need no code</a>.</p>
`)
