package panel

import (
	"image"
	"math"
	"reflect"
	"slices"
	"testing"
	"time"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
)

func start(t *testing.T, source, algorithm string, options instances.Options) (*solver.Run, Input) {
	t.Helper()
	in, err := instances.Load(source, options)
	if err != nil {
		t.Fatal(err)
	}
	run, err := solver.Start(t.Context(), in, solver.Config{Algorithm: algorithm, Seed: 1, Paused: true})
	if err != nil {
		t.Fatal(err)
	}
	return run, Input{Run: NewRun(NewMap(in), run.Snapshot()), Look: Look{Layers: UsualLayers(in)}, Size: image.Pt(94, 31), Fine: true}
}

func step(run *solver.Run, v Input, iterations int) {
	for range iterations {
		run.Step()
		v.Show(run.Snapshot(), time.Time{})
	}
}

func antsOf(v Input) (at []picture.Point) {
	for _, mark := range Ants(v) {
		if dots, ok := mark.(picture.Dots); ok && dots.Headings != nil {
			at = append(at, dots.At...)
		}
	}
	return at
}

// onRoad reports whether a point lies on the straight line between two cities.
func (m *Map) onRoad(p picture.Point, a, b int) bool {
	return p.Distance(m.At[a])+p.Distance(m.At[b])-m.At[a].Distance(m.At[b]) < 1e-9*m.extent()
}

func TestAntsWalkOnlyToursThatWereBuiltAndNeverFasterForAFasterRun(t *testing.T) {
	for _, options := range []instances.Options{{}, {Open: true}} {
		run, v := start(t, "random:30", "acs", options)
		var built [][]int
		for frame := range 300 {
			step(run, v, 1+frame%7)
			built = append(built, v.Snapshot.Ants...)
			before := slices.Clone(v.walk.ants)
			places := antsOf(v)
			v.Walk(100*time.Millisecond, Clock{Pace: math.Inf(1)}, time.Time{})
			for i, at := range antsOf(v) {
				a := v.walk.ants[i]
				if !slices.ContainsFunc(built, func(tour []int) bool { return slices.Equal(tour, a.stops[:30]) }) || !v.onRoad(at, a.stops[a.leg], a.stops[a.leg+1]) {
					t.Fatalf("frame %d: ant %d is not on a tour that was built", frame, i)
				}
				if frame > 0 && a.age > before[i].age && at.Distance(places[i]) > 0.01*v.extent() {
					t.Fatalf("frame %d: ant %d has jumped from %v to %v", frame, i, places[i], at)
				}
			}
		}
		if len(v.walk.ants) != 10 || v.walk.taken < 30 {
			t.Errorf("%d ants have walked %d tours", len(v.walk.ants), v.walk.taken)
		}
	}
}

func TestASlowIterationIsPlayedOutBeforeItsTrailsAreShown(t *testing.T) {
	run, v := start(t, "random:10", "acs", instances.Options{})
	step(run, v, 3)
	slow := Clock{Pace: 0.1}
	before := v.Snapshot
	v.Walk(0, slow, time.Time{})
	step(run, v, 1)
	var phases []phase
	for v.mapped == before && len(phases) < 200 {
		phases = append(phases, v.walk.phase())
		if v.walk.phase() == building {
			move := int(10 * v.walk.played / buildShare)
			for i, at := range antsOf(v) {
				if tour := v.Snapshot.Ants[i]; !v.onRoad(at, tour[move], tour[(move+1)%10]) {
					t.Fatalf("ant %d is not at move %d with the others", i, move)
				}
			}
		} else if laid := v.Snapshot.Pheromone.Laid; len(laid) != 1 || math.Abs(v.Instance.Length(laid[0])-v.Snapshot.Best) > 1e-9 || len(antsOf(v)) != 1 {
			t.Fatalf("pheromone is laid by %v, and not by the best tour", laid)
		}
		v.Walk(100*time.Millisecond, slow, time.Time{})
	}
	if len(phases) < 90 || len(phases) > 100 || !slices.Equal(slices.Compact(phases), []phase{building, laying}) || v.mapped != v.Snapshot {
		t.Errorf("an iteration of ten seconds went through %v", phases)
	}
}

// inkOn returns the length of the map's lines in some inks, by their width and opacity.
func inkOn(v Input, wanted func(ink.Ink) bool) (sum float64) {
	for _, mark := range Tour.Describe(v).Marks {
		if lines, ok := mark.(picture.Lines); ok && wanted(lines.Ink) {
			for _, path := range lines.Paths {
				sum += path[0].Distance(path[1]) * lines.Width * (1 - lines.Fade)
			}
		}
	}
	return sum
}

func TestTheOpeningHazeThinsAndAChangeShowsWithinTenIterations(t *testing.T) {
	haze := func(v Input) float64 { return inkOn(v, func(i ink.Ink) bool { return i == ink.Haze }) }
	trails := func(v Input) float64 { return inkOn(v, func(i ink.Ink) bool { _, is := i.Pure().Share(); return is }) }
	for _, c := range []struct {
		name, value string
		measure     func(Input) float64
		least, most float64 // Of what it would have been.
	}{{"q0", "0.5", haze, 1.5, 99}, {"distance-weight", "0.5", haze, 1.3, 99}, {"local-decay", "0.4", trails, 0, 0.8}} {
		var measures []float64
		for _, change := range []bool{false, true} {
			run, v := start(t, "europe", "acs", instances.Options{})
			step(run, v, 1)
			first := haze(v)
			step(run, v, 40)
			if haze(v) > first/3 {
				t.Errorf("the haze went only from %v to %v", first, haze(v))
			}
			if change && run.Set(c.name, c.value) != nil {
				t.Fatal(c.name)
			}
			step(run, v, 10)
			measures = append(measures, c.measure(v))
		}
		t.Log(c.name, measures[1]/measures[0])
		if ratio := measures[1] / measures[0]; ratio < c.least || ratio > c.most {
			t.Errorf("%s %s changed the ink by %v times", c.name, c.value, ratio)
		}
	}
}

func TestARoadOverTheDateLineLeavesAtOneSideAndReturnsAtTheOther(t *testing.T) {
	m := &Map{Layout: instances.Layout{Wrap: 360}, At: []picture.Point{{X: 170}, {X: -170, Y: 10}}}
	want := [][]picture.Point{{{X: 170}, {X: 190, Y: 10}}, {{X: -190}, {X: -170, Y: 10}}}
	if got := m.Way(0, 1); !reflect.DeepEqual(got, want) {
		t.Errorf("got %v", got)
	}
}

func TestHeatBinsByMaximum(t *testing.T) {
	m := matrix{size: 4, background: 2, entries: []entry{{0, 0, 3}, {1, 1, 9}, {0, 3, 1}, {2, 2, 1}, {2, 3, 1}, {3, 2, 1}, {3, 3, 1}}}
	if got := m.bin(2); !slices.Equal(got, []float64{9, 2, 2, 1}) {
		t.Errorf("got %v", got)
	}
}
