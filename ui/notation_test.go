package ui

import (
	"strings"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/notation"
	"github.com/antscope/antscope/solver"
)

func TestASymbolMeansOneThingInAnyRace(t *testing.T) {
	for _, a := range solver.Algorithms() {
		for _, b := range solver.Algorithms() {
			shared := notation.Paper.For([]solver.Algorithm{a, b})
			if a.Name == b.Name && shared != notation.Paper {
				t.Errorf("%s alone has lost its paper's symbols", a.Name)
			}
			for _, p := range a.Parameters {
				for _, q := range b.Parameters {
					if symbol := shared.Symbol(p); symbol != "" && symbol == shared.Symbol(q) && p.Name != q.Name {
						t.Errorf("%s is %s to %s, but %s to %s", symbol, p.Name, a.Name, q.Name, b.Name)
					}
				}
			}
		}
	}

	p := newPilotOf(t, Show{Jobs: []job.Job{newJob(t, "circle:20", "as", instances.Options{}), newJob(t, "circle:20", "acs", instances.Options{})}})
	p.resize(160, 45)
	p.keys("tab A")
	p.expect("trail-weight", 1.25)
	if text := p.text(); !strings.Contains(text, "ξ") {
		t.Errorf("acs should have the textbook's symbols beside as:\n%s", text)
	}
}
