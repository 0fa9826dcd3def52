package cli

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/report"
	"github.com/antscope/antscope/internal/study"
)

const fleet = " clustered:30 --clusters 6 --salesmen 3 --depot 4 --seed 1 --iterations 5 "

func TestAFleetHasRoutesInPlaceOfATour(t *testing.T) {
	t.Chdir(t.TempDir())
	o := antscope(t, "solve"+fleet+"--json -o a.tour -o a.csv")
	s := decode[report.Solution](t, o)
	if _, has := decode[map[string]json.RawMessage](t, o)["tour"]; has || s.Algorithm != "fleet" || len(s.Routes) != 3 {
		t.Fatalf("%+v", o)
	}
	var section string
	for _, route := range s.Routes {
		section += strings.ReplaceAll(strings.Trim(fmt.Sprint(route), "[]"), " ", "\n") + "\n-1\n"
	}
	if got := fixture.Read(t, "a.tour"); !strings.HasSuffix(got, "TOUR_SECTION\n"+section+"EOF\n") || !strings.HasPrefix(section, "4\n") {
		t.Errorf("for %v the tour file is\n%s", s.Routes, got)
	}
	rows, _ := csv.NewReader(strings.NewReader(fixture.Read(t, "a.csv"))).ReadAll()
	if len(rows) != 1+29+3 || strings.Join(rows[0], ",") != "salesman,order,id,x,y,cluster,distance" {
		t.Fatalf("%v", rows)
	}
	lengths := map[string]float64{}
	for _, row := range rows[1:] {
		leg, _ := strconv.ParseFloat(row[6], 64)
		lengths[row[0]] += leg
	}
	if longest := max(lengths["1"], lengths["2"], lengths["3"]); math.Abs(longest-s.Length) > 1e-8 {
		t.Errorf("the rows add up to %v, and the length is %v", lengths, s.Length)
	}
	if text := antscope(t, "solve"+fleet).out; !strings.Contains(text, "6 clusters, 3 salesmen") || !strings.Contains(text, "route 3") {
		t.Errorf("%s", text)
	}
}

func TestCompareAndStudyTakeFleets(t *testing.T) {
	want := decode[report.Solution](t, antscope(t, "solve"+fleet+"--json --q0 0.2")).Length
	ranked := decode[[]report.Solution](t, antscope(t, "compare"+fleet+"--json -a twostage,exact,fleet"))
	if len(ranked) != 3 || ranked[2].Algorithm != "twostage" || len(ranked[2].Routes) != 3 {
		t.Errorf("%+v", ranked)
	}
	r := decode[study.Report](t, antscope(t, "study"+fleet+"--json --trials 1 --vary q0=0.2,0.9"))
	if row := r.Rows[0]; *row.Runs[0].Length != want || row.Salesmen != 3 || row.Clusters != 6 {
		t.Errorf("%+v; solve gives %v", row, want)
	}
}

func TestTheItineraryOfAPathHasNoWayHomeAndNoFormulas(t *testing.T) {
	t.Chdir(t.TempDir())
	const want = "order,id,name,x,y,distance\n1,2,'=1+1,-1,0,0\n2,1,A,-2,0,1\n3,3,'@C,8,0,10\n"
	source := fixture.Write(t, "line.csv", "name,x,y\nA,-2,0\n=1+1,-1,0\n@C,8,0\n")
	s := decode[report.Solution](t, antscope(t, "solve --start 2 --iterations 3 --json -o a.csv", source))
	if got := fixture.Read(t, "a.csv"); got != want || s.Length != 11 {
		t.Errorf("length %v, and\n%s", s.Length, got)
	}
}

func TestWithoutATourAlongTheRoadsARunFails(t *testing.T) {
	star := fixture.Write(t, "star.csv", ",A,B,C,D\nA,0,1,1,1\nB,1,0,,\nC,1,,0,\nD,1,,,0\n")
	for _, line := range []string{"solve --json", "solve -a exact", "compare -a acs,nn", "study --trials 1"} {
		if o := antscope(t, line+" --iterations 3", star); o.code != 1 || o.out != "" || !strings.Contains(o.err, "no tour exists") {
			t.Errorf("%s: %+v", line, o)
		}
	}
}

func TestAReplayPrintsWhatTheOriginalDid(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, line := range []string{
		"europe -a haacs --warmup 3 --at 5:q0=0.5 --stall 8", "europe --start 3 --iterations 5",
		fleet + "--at 2:wipe", fleet + "-a twostage --population 10 --at 42:p1=1 --iterations 45",
	} {
		want := timeless(t, antscope(t, "solve --json --record a.run "+line))
		if o := antscope(t, "replay a.run --json"); timeless(t, o) != want || o.err != "" {
			t.Errorf("%s: %+v, want %s", line, o, want)
		}
	}
}

func TestARunOfAnotherEngineShowsWhatWasSaved(t *testing.T) {
	t.Chdir(t.TempDir())
	want := decode[report.Solution](t, antscope(t, "solve"+fleet+"--json --record a.run"))
	for _, differs := range [][2]string{{`"tour":`, `"mean":0,"tour":`}, {`"algorithm":"fleet"`, `"algorithm":"unborn"`}} {
		text := strings.NewReplacer(`"engine":`, `"engine":99,"was":`, differs[0], differs[1]).Replace(fixture.Read(t, "a.run"))
		o := antscope(t, "replay --json", fixture.Write(t, "b.run", text))
		if got := decode[report.Solution](t, o); got.Length != want.Length || len(got.Routes) != 3 || !strings.Contains(o.err, "engine version 99") {
			t.Errorf("%s: %+v", differs[1], o)
		}
	}
}
