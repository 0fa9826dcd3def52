package bridge

import "testing"

func (e *Experiment) expect(t *testing.T, until int, leastWon, mostWon, leastDecided float64) {
	t.Helper()
	for e.Tick < until {
		e.Step()
	}
	won, decided := e.Outcome()
	t.Logf("tick %d: won %.2f, decided %.2f", until, won, decided)
	if won < leastWon || won > mostWon || decided < leastDecided {
		t.Errorf("want won from %v to %v, and decided at least %v", leastWon, mostWon, leastDecided)
	}
}

func TestOfEqualBridgesOneWinsByChance(t *testing.T) {
	e := New(1)
	e.Set("ratio", 1)
	e.expect(t, 1500, 0.4, 0.6, 0.85)
}

func TestTheShortBridgeMostlyWins(t *testing.T) { New(1).expect(t, 1000, 0.7, 1, 0.8) }

func TestALateBridgeIsIgnoredUntilEvaporationIsRaised(t *testing.T) {
	e := New(1)
	e.Set("opens", 500)
	e.expect(t, 1500, 0, 0.02, 0.98)
	e.Set("evaporation", 0.05)
	e.expect(t, 12000, 0.75, 1, 0.7)
}
