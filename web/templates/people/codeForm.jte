@param boolean focused = false

<form id="code-form" class="form">
  <label class="field">
    <span>Class code or personal code</span>
    <input class="code-input" name="code" required maxlength="40" autocomplete="off" autocapitalize="characters" spellcheck="false" autofocus="${focused}">
    <small>The class code lets you join. Your personal code brings you back to your work.</small>
  </label>
  <div class="actions"><button class="primary">Go on</button></div>
</form>
