package record

import (
	"bytes"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
)

// A ring of six cities with one chord. Few orders keep to its roads.
const roads = `{"name": "roads", "cities": 6, "metric": "EXPLICIT", "matrix": [
	0, 1, -1, 9, -1, 6,  1, 0, 2, -1, -1, -1,  -1, 2, 0, 3, -1, -1,
	9, -1, 3, 0, 4, -1,  -1, -1, -1, 4, 0, 5,  6, -1, -1, -1, 5, 0]}`

func finish(t testing.TB, j job.Job) job.Result {
	t.Helper()
	run, err := solver.Start(t.Context(), j.Instance, j.Config)
	if err != nil {
		t.Fatal(err)
	}
	s, err := run.Wait()
	if err != nil {
		t.Fatal(err)
	}
	return job.Result{Job: j, Snapshot: s}
}

// results returns a finished run of each kind that a file must hold.
func results(t testing.TB) map[string]job.Result {
	load := func(options instances.Options) *instances.Instance {
		in, err := instances.Load("random:9", options)
		if err != nil {
			t.Fatal(err)
		}
		return in
	}
	var sparse instances.Instance
	if err := sparse.UnmarshalJSON([]byte(roads)); err != nil {
		t.Fatal(err)
	}
	edit := solver.Command{At: 4, Name: solver.EditCities, Value: `{"action":"add","city":9,"at":[0.5,0.5,0],"id":10}`}
	jobs := map[string]job.Job{
		"tour": {Instance: load(instances.Options{}), Config: solver.Config{
			Algorithm: "aacs", Parameters: map[string]string{"patience": "2"},
			Schedule: []solver.Command{{At: 2, Name: "q0", Value: "0.25"}, {At: 3, Name: solver.Wipe}, edit},
		}},
		"path": {Instance: load(instances.Options{Start: "4"}), Config: solver.Config{Algorithm: "mmas", Schedule: []solver.Command{edit}}},
		"fleet": {Instance: load(instances.Options{Clusters: 4, Salesmen: 2, Depot: "3"}), Config: solver.Config{
			Algorithm: "fleet", Schedule: []solver.Command{edit},
		}},
		"roads": {Instance: &sparse, Config: solver.Config{Algorithm: "ep", Parameters: map[string]string{"population": "2"}}},
	}
	all := map[string]job.Result{}
	for name, j := range jobs {
		j.Config.Seed = 1
		j.Config.Stop = []solver.StopRule{solver.AfterIterations(25)}
		all[name] = finish(t, j)
	}
	return all
}

func encode(t testing.TB, r job.Result) []byte {
	t.Helper()
	data, err := Encode(r)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestASavedRunOpensAsItWasAndReplays(t *testing.T) {
	all := results(t)
	if !math.IsInf(all["roads"].History[0].Best, 1) {
		t.Fatal("the run on missing roads should begin without a tour")
	}
	for name, want := range all {
		data := encode(t, want)
		j, err := decode(data)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		got := j.Expected
		sameCurves := slices.EqualFunc(got.History, want.History, func(a, b solver.Sample) bool { return a.Best == b.Best && a.Mean == b.Mean })
		sameSettings := slices.EqualFunc(got.Settings, want.Settings, func(a, b solver.Setting) bool { return a.Value == b.Value })
		if !got.Met(want.Snapshot) || !reflect.DeepEqual(got.Routes, want.Routes) || !slices.Equal(got.Changes, want.Changes) ||
			got.Instance.Digest() != want.Instance.Digest() || !sameCurves || !sameSettings {
			t.Errorf("%s: opened as %+v", name, got.Snapshot)
		}
		if again := finish(t, j); !got.Met(again.Snapshot) || !slices.Equal(again.Changes, want.Changes) {
			t.Errorf("%s: the replay ends at %+v, not %+v", name, again.Progress, want.Progress)
		}
	}
}

func TestFilesOfFormatVersion1StillOpen(t *testing.T) {
	for path, want := range map[string]float64{"testdata/v1-tour.run": 14, "testdata/v1-fleet.run": 16} {
		j, err := Open(path)
		if err != nil {
			t.Fatal(err)
		}
		saved := j.Expected
		if saved.Best != want || saved.Iteration != 3 || saved.Seed != 7 || len(saved.History) != 3 || len(j.Config.Schedule) != 1 {
			t.Errorf("%s: %+v", path, saved.Snapshot)
		}
		if saved.Engine == saved.Algorithm.Engine && !saved.Met(finish(t, j).Snapshot) {
			t.Errorf("%s no longer replays; raise its algorithm's Engine", path)
		}
	}
}

func TestBadFilesAreRefusedWithTheWayOut(t *testing.T) {
	good := fixture.Read(t, "testdata/v1-fleet.run")
	for _, c := range []struct{ old, new, want string }{
		{good, "", "not a saved run"},
		{good, good[:len(good)/2], "not all of one"},
		{"antscope-run", "other", "not a saved run"},
		{`"version":1`, `"version":3,"seed":"of another shape"`, "upgrade antscope"},
		{`"length":16`, `"length":15`, "does not fit"},
		{`"tour":[0,`, `"tour":[99,`, "does not fit"},
		{`"routes":[[0,`, `"routes":[[-1,`, "does not fit"},
		{`"routes":`, `"other":`, "does not fit"},
		{`"iterations":3`, `"iterations":0`, "damaged"},
		{`"cities":5`, `"cities":500000`, "damaged"},
	} {
		if _, err := decode([]byte(strings.Replace(good, c.old, c.new, 1))); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("with %.40s: %v; want %q", c.new, err, c.want)
		}
	}
}

// FuzzDecode holds that whatever opens has a valid tour, can be saved again, and then opens the same.
func FuzzDecode(f *testing.F) {
	for _, r := range results(f) {
		r.History = r.History[:2]
		f.Add(encode(f, r))
	}
	f.Add([]byte(fixture.Read(f, "testdata/v1-fleet.run")))
	f.Add([]byte(`{"format":"antscope-run","version":1,"iterations":1,"instance":null}`))
	f.Fuzz(func(t *testing.T, data []byte) {
		j, err := decode(data)
		if err != nil {
			return
		}
		saved := j.Expected.Snapshot
		if length, err := saved.Instance.CheckRoutes(job.Routes(saved)); err != nil || length != saved.Best {
			t.Fatalf("length %v for %v: %v", saved.Best, saved.Tour, err)
		}
		written := encode(t, job.Result{Job: j, Snapshot: saved})
		if again, err := decode(written); err != nil || !again.Expected.Met(saved) || bytes.Count(written, []byte("\n")) != 1 {
			t.Fatalf("%s: %v", written, err)
		}
	})
}
