package worksheet

import (
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/solver/explain"
)

// A problem is one iteration of two ants, as the engine ran it. Nothing in it is rounded.
type problem struct {
	cities        cities
	before, after *solver.Snapshot
	moves         [2][]*explain.Move // Of each ant, with the way home.
}

func drawProblem(ctx context.Context, c colony, n int, random *repro.Stream) (*problem, error) {
	p := &problem{cities: drawCities(n, random)}
	in, err := p.cities.instance()
	if err != nil {
		return nil, err
	}
	parameters := map[string]string{"ants": "2", "trail-weight": "1", "distance-weight": "2"}
	maps.Copy(parameters, c.parameters)
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	config := solver.Config{Algorithm: c.name, Seed: random.Bits(), Parameters: parameters, Threads: 1, Paused: true}
	run, err := solver.Start(ctx, in, config)
	if err != nil {
		return nil, err
	}
	run.Advance(solver.AfterIterations(c.earlierIterations))
	p.before = run.Snapshot()
	iteration := run.StepExplained()
	p.after = run.Snapshot()
	for ant := range p.moves {
		for move := 1; move <= n && iteration != nil; move++ {
			p.moves[ant] = append(p.moves[ant], iteration.Move(ctx, ant, move))
		}
	}
	return p, ctx.Err()
}

func (p *problem) setting(name string) float64 {
	for _, s := range p.before.Settings {
		if s.Name == name {
			return s.Value
		}
	}
	return 0
}

func (p *problem) distance(e edge) float64 { return p.before.Instance.Distance(e.a, e.b) }

func (p *problem) length(t tour) float64 { return p.before.Instance.Length(t) }

// tour returns an ant's cities, from where it started.
func (p *problem) tour(ant int) tour { return p.moves[ant][len(p.cities)-1].Path }

// update returns what the end of the iteration did to an edge that an ant crossed, or else nil.
func (p *problem) update(e edge) *explain.Update {
	for ant, moves := range p.moves {
		if i := slices.Index(p.tour(ant).edges(), e); i >= 0 {
			return moves[i].Global
		}
	}
	return nil
}

// deposit returns Q: a tour of length L lays Q/L. The engine lays 1/L, and
// a sheet counts pheromone in multiples of τ0, so Q is the engine's 1/τ0.
// It is 0 if the ants crossed no edge that only one tour laid pheromone on.
func (p *problem) deposit() float64 {
	for _, laid := range p.after.Pheromone.Laid {
		for _, e := range tour(laid).edges() {
			if u := p.update(e); u != nil && u.Tours == 1 {
				return rounded(u.Amount*p.length(laid), weightPlaces)
			}
		}
	}
	return 0
}

// pheromone returns the pheromone on an edge.
func pheromone(s *solver.Snapshot, e edge) float64 {
	for _, trail := range s.Pheromone.Trails {
		if between(trail.From, trail.To) == e {
			return trail.Level
		}
	}
	return s.Pheromone.Background
}

// An edge has the lesser city first.
type edge struct{ a, b int }

func between(from, to int) edge { return edge{min(from, to), max(from, to)} }

func (e edge) String() string { return name(e.a) + name(e.b) }

type tour []int

func (t tour) edges() (edges []edge) {
	for i, city := range t {
		edges = append(edges, between(city, t[(i+1)%len(t)]))
	}
	return edges
}

func (t tour) has(e edge) bool { return slices.Contains(t.edges(), e) }

func (t tour) String() string {
	var text strings.Builder
	for _, city := range t {
		text.WriteString(name(city) + "–")
	}
	return text.String() + name(t[0])
}
