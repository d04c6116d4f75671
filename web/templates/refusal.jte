@import dev.glasslab.http.Refusal

@param Refusal refusal

!{String title = refusal.status() == 404 ? "Not found" : refusal.status() == 403 ? "Not open to you" : "That did not work";}
@template.page(title = title + " · Glasslab", body = @`
  <main class="site missing">
    <div class="sign" data-sign="${refusal.status()}" aria-hidden="true"></div>
    <h1>${title}</h1>
    <p>${refusal.message()}</p>
    <p><a href="/">See the lessons and the boards</a></p>
  </main>
`)
