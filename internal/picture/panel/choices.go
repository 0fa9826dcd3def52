package panel

import (
	"cmp"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
)

const (
	mostForChoices = 500 // Cities. On more, their edges are too short to see.
	choiceCount    = 15  // The edges from each city that the haze shows, which is the usual candidate list.
	leastChance    = 0.002
	// A character cannot be as faint as a line of pixels, so fewer edges are shown.
	leastChanceInCharacters = 0.005
	hazeRoom                = 0.45 // The share of the map that it may take in characters.
	hazeGrades              = 6
)

// A choice is an edge from a city, and how plainly the haze shows it.
type choice struct {
	from, to int
	distance float64
	chance   float64
}

// nearEdges returns the edges from each city to its nearest neighbours, a city's all together.
func (m *Map) nearEdges() (choices []choice) {
	for city := range m.Instance.Len() {
		for _, near := range m.Instance.Nearest(make([]int32, choiceCount), city, nil) {
			if d := m.Instance.Distance(city, int(near)); d > 0 && !math.IsInf(d, 1) {
				choices = append(choices, choice{from: city, to: int(near), distance: d})
			}
		}
	}
	return choices
}

// noteChoices works out the chance that an ant, with no city yet visited, takes each edge: q0 for the
// most attractive, plus 1 − q0 shared out by τ^α·η^β. A chance that has fallen fades over some iterations.
func (r *Run) noteChoices(s *solver.Snapshot, before int) {
	if !s.Algorithm.Explains(r.Instance) || s.Pheromone == nil || r.Instance.Len() > mostForChoices {
		return
	}
	if r.choices == nil {
		r.choices = r.nearEdges()
	}
	keep := 0.0
	if s.Iteration > before && !r.walk.Slow() && !r.walk.Paused {
		keep = 0.91
	}
	q0, _ := settingOf(s, "q0")
	attraction := attractionOf(s)
	for rest := r.choices; len(rest) > 0; {
		var logs []float64
		for len(logs) < len(rest) && rest[len(logs)].from == rest[0].from {
			logs = append(logs, attraction(rest[len(logs)]))
		}
		most := slices.Max(logs)
		total := 0.0
		for _, l := range logs {
			total += math.Exp(l - most)
		}
		for i, l := range logs {
			chance := (1 - q0) * math.Exp(l-most) / total
			if l == most {
				chance += q0
			}
			rest[i].chance = max(chance, keep*rest[i].chance)
		}
		rest = rest[len(logs):]
	}
}

// attractionOf returns what gives the logarithm of an edge's attraction.
func attractionOf(s *solver.Snapshot) func(choice) float64 {
	trailWeight, _ := settingOf(s, "trail-weight")
	distanceWeight, _ := settingOf(s, "distance-weight")
	taus := make(map[[2]int]float64, 2*len(s.Pheromone.Trails))
	for _, t := range s.Pheromone.Trails {
		taus[[2]int{t.From, t.To}] = t.Level
		if s.Instance.Symmetric() {
			taus[[2]int{t.To, t.From}] = t.Level
		}
	}
	return func(c choice) float64 {
		tau := cmp.Or(taus[[2]int{c.from, c.to}], s.Pheromone.Background)
		return trailWeight*math.Log(tau) - distanceWeight*math.Log(c.distance)
	}
}

// haze returns the edges off the best tour that an ant might take: the likelier, the plainer.
func (v Input) haze() (marks []picture.Mark) {
	least := leastChance
	if !v.Fine {
		least = leastChanceInCharacters
	}
	chances := map[edge]float64{}
	for _, c := range v.choices {
		e := edgeOf(c.from, c.to)
		if c.chance >= least && (!v.Layers.Best || !v.inTour(e)) {
			chances[e] = max(chances[e], c.chance)
		}
	}
	var likely []weightedEdge
	for e, chance := range chances {
		likely = append(likely, weightedEdge{e, chance})
	}
	var grades [hazeGrades][]edge
	for _, e := range v.withinRoom(likely, hazeRoom) {
		grade := min(int(math.Log2(e.weight/least)), hazeGrades-1)
		grades[grade] = append(grades[grade], e.edge)
	}
	for grade, edges := range grades {
		pen := picture.Pen{Ink: ink.Haze, Width: 1.1 * min(v.thinWidth(), 1.1), Fade: 0.72 - 0.11*float64(grade)}
		if !v.Fine {
			pen.Fade = max(0.45-0.3*float64(grade), 0.01)
			pen.Dashed = v.needsDashes()
		}
		marks = append(marks, picture.Lines{Pen: pen, Paths: v.lines(edges)})
	}
	return marks
}

func (v Input) addHazeKey(p *picture.Picture) {
	sample := "─"
	if !v.Fine {
		sample = "╌"
	}
	if v.Size.X < 64 {
		p.Key(ink.Haze, sample, "choices")
	} else {
		p.Key(ink.Haze, sample, "other choices")
	}
}
