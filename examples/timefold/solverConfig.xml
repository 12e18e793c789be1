<?xml version="1.0" encoding="UTF-8"?>
<!-- Timefold builds a schedule and anneals it. Then bnb takes it over, and proves the best. -->
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>dev.ontime.solver.timefold.Plan</solutionClass>
  <entityClass>dev.ontime.solver.timefold.Machine</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>dev.ontime.solver.timefold.PlanConstraints</constraintProviderClass>
  </scoreDirectorFactory>
  <termination>
    <secondsSpentLimit>60</secondsSpentLimit>
  </termination>

  <constructionHeuristic/>
  <localSearch>
    <termination>
      <moveCountLimit>20000</moveCountLimit>
    </termination>
    <unionMoveSelector>
      <listChangeMoveSelector/>
      <listSwapMoveSelector/>
      <subListChangeMoveSelector/>
      <subListSwapMoveSelector/>
    </unionMoveSelector>
    <acceptor>
      <!-- 2% of the risk, whatever the instance's time unit. -->
      <simulatedAnnealingStartingTemperature>0hard/20000000soft</simulatedAnnealingStartingTemperature>
    </acceptor>
    <forager>
      <acceptedCountLimit>1</acceptedCountLimit>
    </forager>
  </localSearch>
  <customPhase>
    <customPhaseCommandClass>dev.ontime.solver.timefold.BnbPhase</customPhaseCommandClass>
    <customProperties>
      <property name="threads" value="2"/>
      <property name="memory" value="1024"/>
    </customProperties>
  </customPhase>
</solver>
