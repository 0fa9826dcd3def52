package instances

import (
	"encoding/csv"
	"encoding/json"
	"math"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/repro"
)

// drawTable makes up cities, and writes them as CSV with encoding/csv. It returns the distances that the file means.
func drawTable(t *testing.T, random *repro.Stream, n int) (data string, distance func(i, j int) float64) {
	number := func(v float64) string { return strconv.FormatFloat(v, 'f', -1, 64) }
	separator := []rune(",;\t")[random.Below(3)]
	if separator == ';' && random.Below(2) == 0 {
		number = func(v float64) string { return strings.Replace(strconv.FormatFloat(v, 'f', -1, 64), ".", ",", 1) }
	}
	scale := math.Pow(10, float64(random.Below(9)-3))
	values := make([][]float64, n)
	names := make([]string, n)
	for i := range values {
		names[i] = []string{"St. Ives", "Köln, Dom", `the "Bar"`, "a;b", "東京"}[random.Below(5)] + " " + strconv.Itoa(i)
		for range n + 3 {
			values[i] = append(values[i], scale*random.Float())
		}
	}
	var records [][]string
	if random.Below(2) == 0 {
		records = [][]string{{"y", "name", "id", "z", "x"}}
		for i, id := range random.Permutation(3 * n)[:n] {
			records = append(records, []string{number(values[i][1]), names[i], strconv.Itoa(int(id)), number(-values[i][2]), number(values[i][0])})
		}
		distance = func(i, j int) float64 {
			return math.Hypot(math.Hypot(values[i][0]-values[j][0], values[i][1]-values[j][1]), values[i][2]-values[j][2])
		}
	} else {
		records = [][]string{append([]string{""}, names...)}
		for i, row := range values {
			record := []string{names[i]}
			for j := range n {
				row[i] = 0
				if i != j && random.Below(5) == 0 {
					row[j] = math.Inf(1)
				}
				record = append(record, number(row[j]))
			}
			records = append(records, record)
		}
		distance = func(i, j int) float64 { return values[i][j] }
	}
	var out strings.Builder
	w := csv.NewWriter(&out)
	w.Comma = separator
	w.UseCRLF = random.Below(2) == 0
	if err := w.WriteAll(records); err != nil {
		t.Fatal(err)
	}
	return out.String(), distance
}

func TestWritingThenReadingGivesTheSameInstance(t *testing.T) {
	random := repro.NewStream(7)
	for range 300 {
		n := 4 + random.Below(8)
		data, distance := drawTable(t, &random, n)
		plain, err := fromText(data, Options{})
		if err != nil || plain.Len() != n {
			t.Fatalf("%s\n%v", data, err)
		}
		for i := range n * n {
			if got, want := plain.Distance(i/n, i%n), distance(i/n, i%n); got != want && !(math.Abs(got-want) <= 1e-12*want) {
				t.Fatalf("%s\ndistance %d to %d is %v, want %v", data, i/n, i%n, got, want)
			}
		}
		first := plain.CityName(1)
		last := plain.CityName(n - 1)
		in, err := fromText(data, []Options{
			{}, {Open: true}, {Start: first}, {End: last}, {Start: first, End: last}, {Depot: last},
			{Salesmen: 2, Depot: last}, {Clusters: 3, Salesmen: 2}, {Clusters: 2, ClusterBy: byOrder, Depot: first},
			{Clusters: 2, ClusterBy: byRandom, Salesmen: 2},
		}[random.Below(9)])
		if err != nil {
			t.Fatalf("%s\n%v", data, err)
		}
		checkStoredForms(t, in)
	}
}

func checkStoredForms(t *testing.T, in *Instance) {
	t.Helper()
	var stored Instance
	data, err := json.Marshal(in)
	if err == nil {
		err = json.Unmarshal(data, &stored)
	}
	if err != nil || stored.Digest() != in.Digest() || !slices.Equal(stored.names, in.names) || !slices.Equal(stored.ids, in.ids) {
		t.Fatalf("changed in JSON: %v\n%s", err, data)
	}
	if written, err := fromText(in.TSPLIB(), Options{}); err != nil || written.Digest() != in.Digest() {
		t.Fatalf("changed in TSPLIB: %v\n%s", err, in.TSPLIB())
	}
}

func FuzzInstance(f *testing.F) {
	for _, s := range instanceSeeds() {
		f.Add(s.data, s.columns)
	}
	f.Add("EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 0 0\n2 3 0\nTOUR_SECTION\n1 2 -1", "")
	f.Add(matrixFile("3", "UPPER_ROW", "1 2 3\nDISPLAY_DATA_SECTION\n1 0 0\n2 0 1\n3 1 1"), "")
	f.Add("TYPE: HPP\nSTART_VERTEX: 2\n"+fourNodes, "")
	for _, columns := range []string{"matrix", "points", "id,x,y", "lat=b,lon=3,cluster=1", "b,c"} {
		f.Add("a,b,c\n1,2,3\n4,5,6\n7,8,9", columns)
	}
	f.Fuzz(checkSoundOrRefused)
}

func checkSoundOrRefused(t *testing.T, data, columns string) {
	defer func() {
		if cause := recover(); cause != nil || t.Failed() {
			t.Fatalf("%q with %q: %v\n%s", data, columns, cause, debug.Stack())
		}
	}()
	in, err := fromText(data, Options{Columns: columns})
	if err != nil {
		if err.Error() != format.Printable(err.Error()) {
			t.Fatalf("unprintable error %q", err)
		}
		return
	}
	if shown := strings.Join(slices.Concat(in.names, in.notes, in.reading.Evidence), ""); shown != format.Printable(shown) {
		t.Fatalf("unprintable text %q", shown)
	}
	if length := in.Length(fileOrder(in)); !(length >= 0) || math.IsInf(length, 0) && !in.HasMissingRoads() {
		t.Fatalf("length %v", length)
	}
	if layout := in.Layout(); slices.ContainsFunc(append(layout.X, layout.Y...), math.IsNaN) {
		t.Fatalf("layout %v", layout)
	}
	checkStoredForms(t, in)
}

func FuzzTour(f *testing.F) {
	for _, data := range slices.Concat(tourFiles, routeFiles) {
		f.Add(data)
	}
	all := []*Instance{
		loadText(f, namedNodes), loadText(f, "5,5"), loadWith(f, namedNodes, Options{Start: "10"}), loadWith(f, sixInLine, Options{Salesmen: 2, Clusters: 2}),
	}
	f.Fuzz(func(t *testing.T, data string) {
		for _, in := range all {
			routes, err := in.parseRoutes(data)
			visited := slices.Sorted(slices.Values(slices.Concat(routes...)))
			if err == nil && !slices.Equal(visited[len(routes)-1:], fileOrder(in)) {
				t.Fatalf("routes %v", routes)
			}
		}
	})
}
