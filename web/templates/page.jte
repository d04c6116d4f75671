@import gg.jte.Content

@param String title
@param Content head = null
@param Content bar = null
@param Content body

<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title}</title>
  <link rel="icon" href="/assets/logo.svg">
  <link rel="stylesheet" href="/assets/style.css">
  <script src="/assets/site.js"></script>
  ${head}
</head>
<body>
  @template.definitions()
  <header class="top">
    <a class="brand" href="/"><img src="/assets/logo.svg" alt="" width="22" height="22">Glasslab</a>
    ${bar}
    <button type="button" id="theme" class="plain" aria-label="Dark theme" title="Dark theme" aria-pressed="false">@template.icon("theme")</button>
  </header>
  ${body}
  <div id="toast" role="status"></div>
</body>
</html>
