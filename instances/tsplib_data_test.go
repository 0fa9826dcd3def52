package instances

import (
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/dev/fixture"
)

func TestEveryTSPLIBFileScoresAsPublished(t *testing.T) {
	folder := fixture.Data(t, "tsplib")
	rows := strings.Split(strings.TrimSpace(fixture.Read(t, filepath.Join(folder, "lengths.tsv"))), "\n")[1:]
	tours := 0
	for _, row := range rows {
		want := strings.Split(row, "\t")
		in := mustLoad(t, filepath.Join(folder, want[0]))
		optimum, _ := in.Optimum()
		got := strings.Join([]string{want[0], strconv.Itoa(in.Len()), in.Metric(), whole(optimum), whole(in.Length(fileOrder(in)))}, "\t")
		if got != row {
			t.Errorf("got  %s\nwant %s", got, row)
		}
		if in.Symmetric() != strings.HasSuffix(want[0], ".tsp") || len(in.Notes()) > 0 {
			t.Errorf("%s: symmetric %v, notes %q", want[0], in.Symmetric(), in.Notes())
		}
		if tour := in.OptimalTour(); tour != nil {
			tours++
			if whole(in.Length(tour)) != want[3] {
				t.Errorf("%s: the optimal tour has length %v, want %s", want[0], in.Length(tour), want[3])
			}
		}
	}
	if len(rows) != 129 || tours != 33 {
		t.Errorf("checked %d files and %d tours, want 129 and 33", len(rows), tours)
	}
}

func whole(v float64) string { return strconv.FormatFloat(v, 'f', -1, 64) }

func TestGeographicDistancesFollowTheStandardsFormula(t *testing.T) {
	radians := func(v float64) float64 { return 3.141592 * (math.Trunc(v) + 5*(v-math.Trunc(v))/3) / 180 }
	for _, name := range []string{"ali535", "gr666", "ulysses22", "burma14"} {
		in := mustLoad(t, fixture.Data(t, "tsplib/"+name+".tsp"))
		for i, a := range in.coordinates {
			for j, b := range in.coordinates[:i] {
				q1 := math.Cos(radians(a[1]) - radians(b[1]))
				q2 := math.Cos(radians(a[0]) - radians(b[0]))
				q3 := math.Cos(radians(a[0]) + radians(b[0]))
				if want := math.Trunc(6378.388*math.Acos(0.5*((1+q1)*q2-(1-q1)*q3)) + 1); in.Distance(i, j) != want {
					t.Fatalf("%s: distance %d to %d is %v, want %v", name, i, j, in.Distance(i, j), want)
				}
			}
		}
	}
}

func TestOptimumFollowsTheCitiesAndNotTheName(t *testing.T) {
	text := fixture.Read(t, fixture.Data(t, "tsplib/berlin52.tsp"))
	const first, second = "1 565.0 575.0\n", "2 25.0 185.0\n"
	for name, c := range map[string]struct {
		text, metric string
		known        bool
	}{
		"renamed":      {strings.ReplaceAll(text, "berlin52", "mine"), "", true},
		"reordered":    {strings.Replace(text, first+second, second+"1 565 5.75e2\n", 1), "", true},
		"same metric":  {text, "rounded", true},
		"moved city":   {strings.Replace(text, first, "1 566 575\n", 1), "", false},
		"other type":   {strings.Replace(text, "EUC_2D", "CEIL_2D", 1), "", false},
		"other metric": {text, "real", false},
	} {
		in, err := Load(fixture.Write(t, "berlin52.tsp", c.text), Options{Metric: c.metric})
		if err != nil {
			t.Fatal(err)
		}
		if optimum, known := in.Optimum(); known != c.known || known && optimum != 7542 {
			t.Errorf("%s: optimum %v, known %v", name, optimum, known)
		}
	}
}

func TestAWrongOptimalTourIsLeftOutWithANote(t *testing.T) {
	path := fixture.Write(t, "a.tsp", fixture.Read(t, fixture.Data(t, "tsplib/burma14.tsp")))
	tour := "TOUR_SECTION\n1 2 3 4 5 6 7 8 9 10 11 12 13 14 -1\n"
	if err := os.WriteFile(strings.TrimSuffix(path, ".tsp")+".opt.tour", []byte(tour), 0o644); err != nil {
		t.Fatal(err)
	}
	in := mustLoad(t, path)
	if notes := strings.Join(in.Notes(), ""); in.OptimalTour() != nil || !strings.Contains(notes, "4562, but the optimum is 3323") {
		t.Errorf("tour %v, notes %q", in.OptimalTour(), notes)
	}
}
