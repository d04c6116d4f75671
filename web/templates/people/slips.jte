@import dev.glasslab.http.Caller
@import dev.glasslab.http.people.Reach
@import dev.glasslab.store.LearnerCard
@import java.util.List

@param Caller caller
@param String nonce
@param Reach reach
@param List<LearnerCard> learners

@template.classOffice(tab = "Learners", caller = caller, nonce = nonce, script = "slips", body = @`
  @template.people.unreachable(reach)
  <div class="toolbar"><h1>Personal codes</h1><button type="button" id="print" class="primary">Print</button></div>
  @if(learners.isEmpty())<p class="paper nothing-yet">There is a slip for each learner, once the class has some.</p>@endif
  <ul class="slips">
    @for(LearnerCard learner : learners)
      <li>
        <b>${learner.name()}</b>
        <span>${caller.schoolClass().name()}</span>
        <code class="personal-code">${learner.code()}</code>
        <span>Type it at ${reach.origin().replaceFirst("^http://", "")}/join, and keep it to yourself.</span>
      </li>
    @endfor
  </ul>
`)
