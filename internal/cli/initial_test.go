package cli

import (
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/internal/study"
)

func TestAnInitialTourIsTakenFromEveryFileThatAResultWrites(t *testing.T) {
	t.Chdir(t.TempDir())
	for problem, weak := range map[string]string{
		"europe": "-a as", "random:40 --start 3 --end 7": "-a ep", "random:40 --open": "-a acs", "random:30 --salesmen 3 --depot 4": "-a onechrom",
	} {
		good := decode[report.Solution](t, antscope(t, "solve --iterations 30 --seed 1 --json -o a.tour -o a.csv -o a.json "+problem))
		for _, file := range []string{"a.tour", "a.csv", "a.json"} {
			s := decode[report.Solution](t, antscope(t, "solve --iterations 2 --seed 1 --json --record a.run "+problem+" "+weak+" --initial "+file))
			replay := antscope(t, "replay a.run")
			if s.Length != good.Length || again(t, s.Repeat).Length != good.Length || replay.err != "" || !strings.Contains(replay.out, "was not beaten") {
				t.Errorf("%s from %s: %+v, want %v; replayed as %+v", problem, file, s, good.Length, replay)
			}
		}
	}
}

func TestRacesAndStudiesTakeAnInitialTour(t *testing.T) {
	const flags = " -a ep,ga --iterations 1 --initial nn --json"
	rivals := decode[[]report.Solution](t, antscope(t, "compare random:50"+flags))
	if !slices.Equal(rivals[0].Tour, rivals[1].Tour) || !strings.Contains(rivals[0].Repeat, "--initial nn") {
		t.Errorf("%+v", rivals)
	}
	r := decode[study.Report](t, antscope(t, "study random:40 random:50 --trials 2"+flags))
	if row := r.Rows[3]; *row.SD != 0 || row.Mean > rivals[0].Length*(1+1e-9) || row.Initial != "nn" || row.ToursToBest != 0 {
		t.Errorf("%+v", row)
	}
}

func TestInitialTourMistakes(t *testing.T) {
	t.Chdir(t.TempDir())
	antscope(t, "solve random:9 --iterations 1 -o nine.tour")
	for line, want := range map[string]string{
		"solve random:10 --initial nine.tour":             "--initial: nine.tour",
		"solve random:9 --initial absent.tour":            "absent.tour",
		"solve random:9 --initial=":                       "a tour's file, or nn",
		"solve random:9 --initial nine.tour -o nine.tour": "the input itself",
		"solve random:9 --initial nn --salesmen 2":        "a file of routes",
		"solve - --initial -":                             "cannot hold both",
		"study random:9 random:10 --initial nine.tour":    "--initial: nine.tour",
		"study random:9 grid:9 --initial -":               "only one instance",
	} {
		if o := antscope(t, line); o.code == 0 || !strings.Contains(o.err, want) {
			t.Errorf("%s: %+v; want %q", line, o, want)
		}
	}
}
