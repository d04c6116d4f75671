<button type="button" id="debug" aria-expanded="false" aria-controls="debugger" title="Pause, rewind, step and look inside the chip">
  <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d="M5 7a3 3 0 0 1 6 0v3a3 3 0 0 1-6 0zM5 7h6M2.5 9H5m6 0h2.5M3 4.5L5 6m8-1.5L11 6m-8 7.5L5.3 11.5m7.7 2l-2.3-2M6.5 4.3L5.8 2.5m3.7 1.8l.7-1.8"></path></svg>
  Debug
</button>
