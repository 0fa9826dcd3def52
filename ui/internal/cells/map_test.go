package cells

import (
	"image"
	"slices"
	"testing"
	"time"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/panel"
	"github.com/antscope/antscope/solver"
)

// The insides of the map's frame on terminals of 80×24 and 120×36, and in a race at 80×24.
var (
	smallMap = image.Pt(46, 15)
	largeMap = image.Pt(70, 25)
	raceMap  = image.Pt(38, 9)
)

// A colony is a run that is stepped by a test.
type colony struct {
	run   *solver.Run
	input panel.Input
}

func startColony(t *testing.T, source, algorithm string) colony {
	t.Helper()
	in, err := instances.Load(source, instances.Options{})
	if err != nil {
		t.Fatal(err)
	}
	run, err := solver.Start(t.Context(), in, solver.Config{Algorithm: algorithm, Seed: 1, Paused: true})
	if err != nil {
		t.Fatal(err)
	}
	look := panel.Look{Layers: panel.UsualLayers(in)}
	return colony{run, panel.Input{Run: panel.NewRun(panel.NewMap(in), run.Snapshot()), Look: look}}
}

// step does some iterations, and lets their new edges fade.
func (c colony) step(iterations int) {
	for range iterations {
		c.run.Step()
		c.input.Show(c.run.Snapshot(), time.Time{})
	}
	c.input.Show(c.run.Snapshot(), time.Time{}.Add(time.Hour))
}

func (c colony) drawMap(size image.Point, set display.Characters) (Grid, *picture.Drawing) {
	g := NewGrid(size.X, size.Y, Abilities{Shaded: true, Characters: set})
	c.input.Size = size
	return g, g.Draw(panel.Tour.Describe(c.input))
}

func countCells(g Grid, wanted func(Cell) bool) (count int) {
	for y := range g.H {
		for _, c := range g.Row(y) {
			if wanted(c) {
				count++
			}
		}
	}
	return count
}

func isTour(c Cell) bool { return c.Style.Ink.Pure() == ink.Best || c.Char == '●' }

func TestNothingElseOnTheMapCutsTheBestTour(t *testing.T) {
	c := startColony(t, "europe", "acs")
	for range 15 {
		c.step(2)
		alone := c
		alone.input.Layers = panel.Layers{Best: true}
		for _, size := range []image.Point{smallMap, largeMap, raceMap, {74, 24}} {
			for _, set := range display.AllCharacters() {
				whole, _ := c.drawMap(size, set)
				bare, _ := alone.drawMap(size, set)
				for i := range size.X * size.Y {
					got := whole.Row(i / size.X)[i%size.X]
					want := bare.Row(i / size.X)[i%size.X]
					if isTour(want) && (got.Char != want.Char || got.Style.Ink != want.Style.Ink) {
						t.Fatalf("%v in %v: %c of the tour has become %c", size, set, want.Char, got.Char)
					}
				}
			}
		}
	}
}

// dotsOfTour returns the dots of the best tour.
func dotsOfTour(g Grid, set *dotSet) map[image.Point]bool {
	dots := map[image.Point]bool{}
	for y := range g.H {
		for x, c := range g.Row(y) {
			for dot := range dotsAcross * set.rows {
				if isTour(c) && slices.Index(set.chars, c.Char)>>dot&1 == 1 {
					dots[image.Pt(dotsAcross*x+dot%dotsAcross, set.rows*y+dot/dotsAcross)] = true
				}
			}
		}
	}
	return dots
}

func TestTheBestTourIsOneThinLineThroughEveryCity(t *testing.T) {
	c := startColony(t, "europe", "acs")
	c.step(100)
	for characters, set := range map[display.Characters]*dotSet{
		display.Octants: octants, display.Sextants: sextants, display.Quadrants: quadrants, display.Braille: braille,
	} {
		g, d := c.drawMap(smallMap, characters)
		dots := dotsOfTour(g, set)
		dotOf := func(city int) image.Point {
			place := d.Place(c.input.At[city])
			return image.Pt(int(dotsAcross*place.X), int(float64(set.rows)*place.Y))
		}
		// A line one dot wide has a dot for each step along its longer axis.
		tour := c.input.Snapshot.Tour
		most := 0
		for i, city := range tour {
			step := dotOf(city).Sub(dotOf(tour[(i+1)%len(tour)]))
			most += max(step.X, -step.X, step.Y, -step.Y)
			if !dots[dotOf(city)] {
				t.Errorf("in %v the tour misses city %d", characters, city)
			}
		}
		if len(dots) > most {
			t.Errorf("in %v the tour has %d dots, and needs at most %d", characters, len(dots), most)
		}
		for reached := []image.Point{dotOf(0)}; len(reached) > 0; reached = reached[1:] {
			for i := range 9 {
				if next := reached[0].Add(image.Pt(i%3-1, i/3-1)); dots[next] {
					delete(dots, next)
					reached = append(reached, next)
				}
			}
		}
		if len(dots) > 0 {
			t.Errorf("in %v, %d dots are not joined to the rest", characters, len(dots))
		}
	}
}

func TestLandAndDiscsWaitForRoomButCitiesStay(t *testing.T) {
	c := startColony(t, "europe", "acs")
	c.step(30)
	for size, roomy := range map[image.Point]bool{largeMap: true, smallMap: false, raceMap: false, {22, 7}: false} {
		g, d := c.drawMap(size, display.Sextants)
		hasLand := countCells(g, func(c Cell) bool { return c.Style.Paper == ink.Land }) > 0
		if hasLand != roomy {
			t.Errorf("at %v there is land: %v", size, hasLand)
		}
		discs := 0
		for city, at := range c.input.At {
			cell := g.Row(d.Cell(at).Y)[d.Cell(at).X]
			marked := cell.Style.Ink == ink.Best.Highlighted()
			if cell.Char == '●' {
				marked = roomy
				discs++
			}
			if !marked || cell.Style.Reverse || cell.Style.Paper == ink.Best {
				t.Fatalf("at %v city %d is %+v", size, city, cell)
			}
		}
		if roomy && discs < len(c.input.At)/2 {
			t.Errorf("at %v only %d cities are discs", size, discs)
		}
	}
}

func TestLessExploitationShowsWithinTenIterations(t *testing.T) {
	for _, size := range []image.Point{smallMap, largeMap} {
		haze := map[string]int{}
		for _, q0 := range []string{"0.9", "0.85", "0.75"} {
			c := startColony(t, "europe", "acs")
			c.step(40)
			if err := c.run.Set("q0", q0); err != nil {
				t.Fatal(err)
			}
			c.step(10)
			g, _ := c.drawMap(size, display.Quadrants)
			haze[q0] = countCells(g, func(c Cell) bool { return c.Style.Ink.Pure() == ink.Haze })
		}
		t.Log(size, haze)
		if haze["0.85"] <= haze["0.9"] || haze["0.75"] < 2*haze["0.9"] {
			t.Errorf("at %v the haze has so many cells, by q0: %v", size, haze)
		}
	}
}

func TestThinLinesNeverFillACell(t *testing.T) {
	c := startColony(t, "random:20", "as")
	for range 5 {
		g, _ := c.drawMap(image.Pt(78, 15), display.Sextants)
		crowded := countCells(g, func(c Cell) bool {
			dots := slices.Index(braille.chars, c.Char)
			return dots >= 0 && pattern(dots).count() > 4
		})
		if crowded > 0 {
			t.Errorf("iteration %d has %d cells that are more than half full", c.input.Snapshot.Iteration, crowded)
		}
		c.step(1)
	}
}
