package instances

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
)

// bruteForce returns the shortest tour's length by trying every order that could still win.
func bruteForce(in *Instance) float64 {
	best := math.Inf(1)
	tour := fileOrder(in)
	var extend func(placed int, length float64)
	extend = func(placed int, length float64) {
		if placed == len(tour) {
			best = min(best, length+in.Distance(tour[placed-1], 0))
		}
		for i := placed; i < len(tour) && length < best; i++ {
			tour[placed], tour[i] = tour[i], tour[placed]
			extend(placed+1, length+in.Distance(tour[placed-1], tour[placed]))
			tour[placed], tour[i] = tour[i], tour[placed]
		}
	}
	extend(1, 0)
	return best
}

func TestBuiltinOptimaAgreeWithBruteForce(t *testing.T) {
	for _, kind := range []string{"circle", "grid"} {
		for n := 1; n <= 11; n++ {
			in := mustLoad(t, fmt.Sprintf("%s:%d", kind, n))
			if gap, known := in.Gap(bruteForce(in)); !known || gap != 0 || in.Len() != n {
				t.Errorf("%s: %d cities, optimum %v, brute force %v", in.Name(), in.Len(), in.optimum, bruteForce(in))
			}
		}
	}
	if in, _ := Load("grid:9", Options{Metric: "rounded"}); in.hasOptimum {
		t.Error("the optimum outlived a change of metric")
	}
}

func TestRandomInstancesDependOnlyOnTheirName(t *testing.T) {
	for _, kind := range []string{"random:20", "clustered:20"} {
		a := mustLoad(t, kind)
		b := mustLoad(t, kind+":1")
		other := mustLoad(t, kind+":7")
		if !slices.Equal(a.coordinates, b.coordinates) || slices.Equal(a.coordinates, other.coordinates) {
			t.Errorf("%s: seeds 1 and 7 are not told apart", kind)
		}
	}
}

func TestEuropeHasTrueDistancesAndNorthUp(t *testing.T) {
	in := mustLoad(t, "europe")
	london := slices.Index(in.names, "London")
	paris := slices.Index(in.names, "Paris")
	if d := in.Distance(london, paris); d < 340 || d > 346 {
		t.Errorf("London to Paris is %v km, want about 343", d)
	}
	l := in.Layout()
	east := l.X[paris] - l.X[london]
	south := l.Y[london] - l.Y[paris]
	if east <= 0 || south <= 0 || math.Abs(math.Hypot(east, south)*111.2-343) > 15 {
		t.Errorf("Paris is drawn %v° east and %v° south of London", east, south)
	}
	if world := mustLoad(t, "world"); world.Len() != 407 {
		t.Errorf("world has %d cities", world.Len())
	}
}

func TestMapsAcrossTheDateLineStayTogether(t *testing.T) {
	l := fromCoordinates("", []point{{0, 179}, {0, -179}}, latLon).Layout()
	if math.Abs(l.X[1]-l.X[0]-2) > 1e-9 {
		t.Errorf("x = %v, want 2 apart", l.X)
	}
}

func TestScalingRecoversPointsOnAPlane(t *testing.T) {
	for _, source := range []string{"random:1", "random:2", "grid:3", "random:300"} {
		points := mustLoad(t, source)
		n := points.Len()
		matrix := make([]float64, n*n)
		for cell := range matrix {
			matrix[cell] = points.Distance(cell/n, cell%n)
		}
		l := fromMatrix("", n, matrix).Layout()
		for cell, want := range matrix {
			i := cell / n
			j := cell % n
			if got := math.Hypot(l.X[i]-l.X[j], l.Y[i]-l.Y[j]); !l.Estimated || !(math.Abs(got-want) < 1e-6) {
				t.Fatalf("%s: %d and %d are drawn %v apart, want %v", source, i, j, got, want)
			}
		}
	}
}

func TestNearestAgreesWithSortingForEveryMetric(t *testing.T) {
	random := repro.NewStream(5)
	even := func(city int32) bool { return city%2 == 0 }
	for _, m := range append(slices.Clone(tsplibMetrics[:len(tsplibMetrics)-1]), unrounded, latLon) {
		points := make([]point, 300)
		for i := range points {
			for axis := range m.axes {
				points[i][axis] = float64(random.Below(40)*4 - 80) // Coarse, so that there are ties and twins.
			}
		}
		in := fromCoordinates("", points, m)
		for from := range points {
			var want []float64
			for to := 0; to < len(points); to += 2 {
				if to != from {
					want = append(want, in.Distance(from, to))
				}
			}
			slices.Sort(want)
			k := 1 + from%80
			found := in.Nearest(make([]int32, k), from, even)
			for rank, to := range found {
				if len(found) != k || !even(to) || math.Abs(in.Distance(from, int(to))-want[rank]) > 1e-9 {
					t.Fatalf("%s: neighbour %d of %d is at %v, want %v", m.name, rank, from, in.Distance(from, int(to)), want[rank])
				}
			}
		}
	}
}
