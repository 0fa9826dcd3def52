package colony

import (
	"slices"
	"testing"

	"github.com/antscope/antscope/solver/internal/core"
)

func TestFavouritesChooseAsTheWholeListWould(t *testing.T) {
	for _, g := range testGraphs(t) {
		for _, a := range []core.Algorithm{ACS, AntQ, EHF, AS, MMAS} {
			c, quick := newColony(a, g, map[string]float64{"candidates": 5, "q0": 0.8, "ants": 4}), 0
			c.spy = func(local localRule) localRule {
				return func(c *colony, ants []ant) {
					local(c, ants)
					for k := range ants {
						f := &c.trails.favourites[ants[k].to]
						if which, sure := f.beats(c.trails.pull, ants[k].Open); sure {
							if want, _ := c.trails.bestCandidate(&ants[k]); want.edge != f.edges[which] || want.to != f.cities[which] {
								t.Fatalf("%s, iteration %d: favourite %d of %+v, want %+v", a.Name, c.iteration, which, f, want)
							}
							quick++
						}
					}
				}
			}
			for i := range 150 {
				if i == 100 {
					c.Wipe()
				}
				step(t, c)
			}
			if moves := 150 * 4 * g.N; slices.Contains([]string{"acs", "ehf"}, a.Name) && quick < moves/3 {
				t.Errorf("%s: favourites settled only %d of %d moves", a.Name, quick, moves)
			}
		}
	}
}
