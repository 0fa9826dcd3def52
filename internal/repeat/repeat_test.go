package repeat

import (
	"reflect"
	"strings"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
)

// result runs five iterations on a circle, with seed 7.
func result(t *testing.T, config solver.Config) job.Result {
	t.Helper()
	t.Setenv("MSYSTEM", "MINGW64") // Windows then has the same quotes as other systems.
	in, err := instances.Load("circle:6", instances.Options{})
	if err != nil {
		t.Fatal(err)
	}
	config.Seed = 7
	config.Stop = []solver.StopRule{solver.AfterIterations(5)}
	run, err := solver.Start(t.Context(), in, config)
	if err != nil {
		t.Fatal(err)
	}
	snapshot, err := run.Wait()
	if err != nil {
		t.Fatal(err)
	}
	return job.Result{Job: job.Job{Source: "circle:6", Instance: in, Config: config}, Snapshot: snapshot}
}

func TestTheCommandHasOnlyWhatDecidedTheRun(t *testing.T) {
	r := result(t, solver.Config{
		Algorithm:   "haacs",
		Parameters:  map[string]string{"q0": "0.5", "count-warmup": "on", "warmup": "50"},
		InitialTour: solver.InitialTour{NearestNeighbour: true},
		Schedule:    []solver.Command{{At: 2, Name: solver.Wipe}, {At: 5, Name: "q0", Value: "0.1"}},
	})
	const want = "antscope solve circle:6 -a haacs --q0 0.5 --count-warmup=on --initial nn --seed 7 --at 2:wipe --iterations 5"
	if got := Command(r); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

// This fails when instances.Options gains a field that the command leaves out.
func TestEveryOptionOfAnInstanceHasAFlag(t *testing.T) {
	for _, field := range reflect.VisibleFields(reflect.TypeFor[instances.Options]()) {
		if !field.IsExported() {
			continue
		}
		var options instances.Options
		switch value := reflect.ValueOf(&options).Elem().FieldByIndex(field.Index); value.Kind() {
		case reflect.Bool:
			value.SetBool(true)
		case reflect.Int:
			value.SetInt(2)
		case reflect.String:
			value.SetString("2")
		default:
			t.Fatalf("this test has no value for %s", field.Name)
		}
		flags := strings.ReplaceAll(strings.Join(InstanceFlags(options), " "), "-", "")
		if !strings.HasPrefix(flags, strings.ToLower(field.Name)) {
			t.Errorf("%s gives the flags %q", field.Name, flags)
		}
	}
}

func TestARunThatFlagsCannotDescribe(t *testing.T) {
	for _, c := range []struct{ source, saved, want string }{
		{"", "", ""},
		{"", "-my map.run", "antscope replay './-my map.run'"},
		{"-", "", "antscope solve - -a acs --seed 7 --iterations 5"},
		{"-", "-", "antscope replay ./-"},
	} {
		r := result(t, solver.Config{Algorithm: "acs"})
		r.Job.Source = c.source
		r.Saved = c.saved
		if got := Command(r); got != c.want {
			t.Errorf("%+v: got %q", c, got)
		}
	}
}

func TestAReplayGivesItsOriginalCommandWhileThatHolds(t *testing.T) {
	const original = "antscope solve a.tsp"
	const replay = "antscope replay a.run"
	r := result(t, solver.Config{Algorithm: "acs"})
	r.Job.Source = ""
	engine := r.Algorithm.Engine
	for _, c := range []struct {
		stored string
		engine int
		want   string
	}{
		{original, engine, original},
		{original, engine + 1, replay},
		{"", engine, replay},
		{"antscope solve 'two\nlines.tsp'", engine, replay},
	} {
		r.Job.Expected = &job.Expectation{Snapshot: r.Snapshot, Path: "a.run", Engine: c.engine, Repeat: c.stored}
		if got := Command(r); got != c.want {
			t.Errorf("%+v: got %q", c, got)
		}
	}
}
