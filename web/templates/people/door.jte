@import gg.jte.Content

@param String title
@param Content body

<%-- The frame of the pages by which people come in. --%>
@template.page(title = title + " · Glasslab", head = @`<script src="/assets/door.js" defer></script>`, body = @`
  <main class="door">${body}</main>
`)
