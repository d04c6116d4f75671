@import dev.glasslab.http.Caller
@import gg.jte.Content

@param String title
@param Caller caller
@param String nonce
@param String script
@param Content heading = null
@param Content body

<%-- The frame of an instructor's pages. Its script is the name of a file in src/pages. --%>
@template.page(
  title = title + " · Glasslab",
  head = @`<script src="/assets/${script}.js" nonce="${nonce}" defer></script>`,
  bar = @`
    <nav class="places" aria-label="Teaching">
      <a href="/teach">Classes</a>
      <a href="/studio">Lessons</a>
      <a class="account" href="/account">${caller.instructor().name()}</a>
    </nav>
  `,
  body = @`
    ${heading}
    ${body}
  `)
