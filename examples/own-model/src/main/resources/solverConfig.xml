<?xml version="1.0" encoding="UTF-8"?>
<solver xmlns="https://timefold.ai/xsd/solver">
  <solutionClass>org.acme.paint.PaintShop</solutionClass>
  <entityClass>org.acme.paint.Line</entityClass>
  <entityClass>org.acme.paint.Order</entityClass>
  <scoreDirectorFactory>
    <constraintProviderClass>org.acme.paint.PaintShopConstraints</constraintProviderClass>
  </scoreDirectorFactory>
  <termination>
    <secondsSpentLimit>60</secondsSpentLimit>
  </termination>

  <!-- Timefold goes first, so that there is a plan which keeps the constraint that the exact phase cannot see. -->
  <constructionHeuristic/>
  <localSearch>
    <termination>
      <moveCountLimit>1000</moveCountLimit>
    </termination>
  </localSearch>
  <customPhase>
    <customPhaseCommandClass>org.acme.paint.PaintShopPhase</customPhaseCommandClass>
  </customPhase>
</solver>
