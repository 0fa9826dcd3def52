package instances

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
)

func TestACityWithTooFewRoadsIsNamed(t *testing.T) {
	const triangle = "from,to,km\nA,B,1\nB,C,1\nC,A,1\n"
	for _, c := range []struct {
		data string
		o    Options
		want string
	}{
		{triangle + "Elm,Elm,0", Options{}, "city 4 (Elm) has no roads"},
		{"from,to,km\nElm,Elm,0\nA,B,1\nB,C,1\nC,A,1", Options{}, "city 1 (Elm) has no roads"},
		{triangle + "D,E,1", Options{Open: true}, "no roads join city 4 (D) to city 1 (A)"},
		{triangle + "C,Elm,1", Options{}, "city 4 (Elm) has too few roads"},
		{triangle + "C,Elm,1", Options{Start: "A", End: "B"}, "city 4 (Elm) has too few roads"},
		{triangle + "C,Elm,1\nA,Elm,1", Options{Columns: "one-way"}, "no way leads from city 4 (Elm)"},
	} {
		in := loadWith(t, c.data, c.o)
		if err := in.Solvable(); err == nil || !strings.Contains(err.Error(), c.want) || !slices.Contains(in.notes, err.Error()) {
			t.Errorf("%q: %v, want %q", c.data, err, c.want)
		}
	}
}

func drawSparse(random *repro.Stream, n int) *Instance {
	matrix := make([]float64, n*n)
	symmetric := random.Below(2) == 0
	for i := range matrix {
		switch from, to := i/n, i%n; {
		case symmetric && to < from:
			matrix[i] = matrix[to*n+from]
		case random.Below(2) == 0:
			matrix[i] = math.Inf(1)
		default:
			matrix[i] = 0.1 + random.Float()
		}
	}
	return fromMatrix("sparse", n, matrix)
}

// hasSolution tries every order of the cities, and for two salesmen every place to cut it.
func hasSolution(in *Instance, order []int) bool {
	if len(order) < in.size {
		for city := range in.size {
			if !slices.Contains(order, city) && hasSolution(in, append(order, city)) {
				return true
			}
		}
		return false
	}
	_, err := in.CheckRoutes([][]int{order})
	for cut := 2; err != nil && cut < len(order); cut++ {
		_, err = in.CheckRoutes([][]int{order[:cut], append([]int{order[0]}, order[cut:]...)})
	}
	return err == nil
}

func TestNoInstanceWithATourIsCalledUnsolvable(t *testing.T) {
	random := repro.NewStream(3)
	refused := 0
	for range 600 {
		in := drawSparse(&random, 3+random.Below(3))
		if err := in.apply([]Options{{}, {Open: true}, {Start: "1"}, {Start: "1", End: "2"}, {Salesmen: 2}}[random.Below(5)]); err != nil {
			t.Fatal(err)
		}
		if err := in.Solvable(); err != nil {
			refused++
			if hasSolution(in, nil) {
				t.Fatalf("%v for %+v: %v", in.matrix, in.goal, err)
			}
		}
	}
	if refused < 100 {
		t.Errorf("only %d were refused", refused)
	}
}

func TestShortestWaysAreThoseOfFloydAndWarshall(t *testing.T) {
	random := repro.NewStream(4)
	for range 100 {
		n := 2 + random.Below(9)
		in := drawSparse(&random, n)
		want := slices.Clone(in.matrix)
		symmetric := in.symmetric
		for via := range n {
			for i := range want {
				want[i] = min(want[i], want[i/n*n+via]+want[via*n+i%n])
			}
		}
		if err := in.apply(Options{Metric: "shortest"}); err != nil {
			t.Fatal(err)
		}
		isNear := func(a, b float64) bool { return a == b || math.Abs(a-b) < 1e-9 }
		if !slices.EqualFunc(in.matrix, want, isNear) || symmetric && !in.symmetric || in.missingRoads != slices.Contains(want, math.Inf(1)) {
			t.Fatalf("%v, want %v", in.matrix, want)
		}
	}
}
