package cli

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/study"
	"github.com/antscope/antscope/internal/study/tune"
)

const tuning = "tune random:30 random:20 --range q0=0:1 --range ants=2:20 --range beyond --tours 60 --runs 60 --trials 4 --json "

func TestTuningGivesOneAnswerOnAnyThreadsAndAfterAKill(t *testing.T) {
	t.Chdir(t.TempDir())
	want := timeless(t, antscope(t, tuning+"--seed 5 --threads 1"))
	if got := timeless(t, antscope(t, tuning+"--seed 5 --threads 7 --out kept")); got != want {
		t.Fatalf("on 7 threads:\n%s\non 1:\n%s", got, want)
	}
	early, _ := filepath.Glob("kept/heats/01/trials/*")
	later, _ := filepath.Glob("kept/heats/02/trials/*")
	first := fixture.Read(t, early[0])
	for _, lost := range []string{"check", "result.json", "heats/03", "heats/02/trials/" + filepath.Base(later[0])} {
		if err := os.RemoveAll(filepath.Join("kept", lost)); err != nil {
			t.Fatal(err)
		}
	}
	if got := timeless(t, antscope(t, tuning+"--out kept")); got != want || fixture.Read(t, early[0]) != first {
		t.Errorf("resumed as\n%s\nwant\n%s", got, want)
	}
	for _, other := range []string{"--seed 6", "--runs 61", "--range evaporation", "--tours 61"} {
		if o := antscope(t, tuning+"--out kept "+other); o.code != 1 || !strings.Contains(o.err, "different tuning") {
			t.Errorf("%s: %+v", other, o)
		}
	}
}

func TestTheFlagsOfATuningGiveItsResult(t *testing.T) {
	r := decode[tune.Result](t, antscope(t, "tune random:40 --range beta=0:6 --q0 0.2 --tours 50 --runs 40 --trials 8 --seed 3 --json"))
	again := decode[study.Report](t, antscope(t, "study random:40 --tours 50 --trials 8 --seed 3 --json "+r.Flags)).Rows[0]
	if math.Abs(again.Mean-r.Tuned.Mean) > 1e-6 || r.Runs > 40 || r.Parameters["distance-weight"] == nil {
		t.Errorf("%+v\nbut its flags give %v", r, again.Mean)
	}
	if r.Verdict != tune.Better || math.Abs(r.P-r.Check.Rows[0].Versus.Paired) > 1e-9 || math.Abs(r.Gain-100*(1-r.Tuned.Mean/r.Default.Mean)) > 1e-9 {
		t.Errorf("%+v", r)
	}
}

func TestTuningOwnsUpToNoGain(t *testing.T) {
	for flags, want := range map[string]string{
		"grid:4 --range q0":                     "Tuning gained nothing",
		"random:40 --range beta=0:0.1 --q0 0.2": "Tuning lost",
	} {
		if o := antscope(t, "tune --tours 30 --runs 20 --trials 6 --seed 1 "+flags); !strings.Contains(o.out, want) {
			t.Errorf("%s: %+v", flags, o)
		}
	}
}

func TestATuningOfFormatVersion1ResumesExactly(t *testing.T) {
	amongStored(t)
	want := fixture.Read(t, "v1-tuning/result.json")
	o := antscope(t, "tune random:30 --range q0 --range ants=2:9 --tours 20 --runs 20 --trials 2 --out v1-tuning")
	compact := func(text string) string { return timeless(t, outcome{out: strings.Join(strings.Fields(text), "")}) }
	if got := fixture.Read(t, "v1-tuning/result.json"); o.code != 0 || !strings.HasPrefix(compact(got), strings.Split(compact(want), `"runs"`)[0]) {
		t.Errorf("%+v\n%s", o, got)
	}
	o = antscope(t, "tune random:30 --range q0 --range ants=2:9 --tours 20 --runs 20 --trials 5 --out v1-tuning")
	if o.code != 0 || !strings.Contains(o.out, "5 fresh seeds") || !strings.Contains(o.out, "after a look") {
		t.Errorf("%+v", o)
	}
}

func TestASweepIsAStudy(t *testing.T) {
	t.Chdir(t.TempDir())
	const flags = " random:30 --vary q0=0:1:0.25 --vary beta=0,3 --tours 40 --trials 7 --seed 2 "
	want := antscope(t, "study"+flags+"--json")
	timeless(t, antscope(t, "study"+flags+"--shard 1/2 --out kept"))
	if o := antscope(t, "sweep"+flags+"--json --out kept"); timeless(t, o) != timeless(t, want) || !strings.Contains(o.err, "already has 35") {
		t.Errorf("%+v", o)
	}
	text := antscope(t, "sweep"+flags).out
	contenders := 0
	for _, row := range decode[study.Report](t, want).Rows {
		if row.Versus == nil && !strings.Contains(text, "--q0 "+row.Parameters["q0"]+" --distance-weight "+row.Parameters["distance-weight"]) {
			t.Errorf("the best is %s:\n%s", row.Label, text)
		} else if row.Versus != nil && !row.Versus.Significant {
			contenders++
		}
	}
	if !strings.Contains(text, fmt.Sprintf("marks the %d setting", contenders)) || strings.Count(text, "=") != contenders+1 {
		t.Errorf("want %d contenders:\n%s", contenders, text)
	}
}

func TestARaceOfManySeedsIsAStudy(t *testing.T) {
	const flags = " random:30 --vary beta=3,0 --tours 40 --seed 2 "
	if got, want := antscope(t, "compare"+flags+"--seeds 6 --json"), antscope(t, "study"+flags+"--trials 6 --json"); timeless(t, got) != timeless(t, want) {
		t.Errorf("%+v", got)
	}
	if o := antscope(t, "compare"+flags+"--seeds 6"); !strings.Contains(o.out, "distance-weight=3 is ahead in 6 of 6") {
		t.Errorf("%+v", o)
	}
	if o := antscope(t, "compare random:30 -a acs,as --iterations 5"); !strings.Contains(o.err, "not equal") {
		t.Errorf("%+v", o)
	}
}

func TestMistakesInTuningAndSweeping(t *testing.T) {
	for line, want := range map[string]string{
		"tune":                                         "name an instance",
		"tune europe --runs 5":                         "from 20 to",
		"tune europe -a acs,mmas":                      "one algorithm",
		"tune europe -a nn":                            "name what to tune",
		"tune europe --range q0=1:0":                   "nothing to choose",
		"tune europe --range q0=0:2":                   "from 0 to 1",
		"tune europe --range q0=0:1:1e-9":              "lists over",
		"tune europe --range q0 --q0 1":                "both set and tuned",
		"tune europe --trials 1e9":                     "over the limit",
		"sweep europe -a acs,mmas":                     "one algorithm",
		"sweep europe -a nn":                           "no parameter left",
		"sweep europe --vary q0=0.5":                   "two values or more",
		"sweep europe --vary q0=0,1,0":                 "none twice",
		"sweep europe --vary q0 --vary q0":             "varied twice",
		"sweep europe --vary q0=0:1:1e-99":             "over the limit",
		"compare europe -a acs,as --seeds 1000000000":  "over the limit",
		"sweep europe --vary q0 --vary ants --vary ρ=": "one or two",
	} {
		if o := antscope(t, line); o.code != exitUsage || !strings.Contains(o.err, want) {
			t.Errorf("%s: %+v, want %q", line, o, want)
		}
	}
}

func TestATuningThatLostEndsWithTheDefaults(t *testing.T) {
	o := antscope(t, "tune random:40 --range beta=0:0.1 --q0 0.2 --tours 30 --runs 20 --trials 6 --seed 1")
	if !strings.HasSuffix(o.out, "\n-a acs --q0 0.2\n") || strings.Contains(o.out, "interval -") {
		t.Errorf("%+v", o)
	}
}

func TestATargetThatIsMissedIsNeverShownAsMet(t *testing.T) {
	t.Chdir(t.TempDir())
	o := antscope(t, "tune random:20 --target 1 --range q0 --runs 20 --trials 2 --seed 1 --out tuned")
	if !regexp.MustCompile(`\n  reached( +0)+\n  tours\n`).MatchString(o.out) || !strings.Contains(o.err, "ends after 2000 tours") ||
		!strings.Contains(o.out, "No trial on random:20 reached the target") {
		t.Errorf("%+v", o)
	}
	if o := antscope(t, "study random:20 --out tuned"); o.code != 1 || !strings.Contains(o.err, "holds a tuning") {
		t.Errorf("%+v", o)
	}
	const sweep = "sweep circle:30 --vary distance-weight=0,9 --q0 0 --ants 1 --candidates 0 --target optimum --trials 3 --seed 1 --out swept "
	if o := antscope(t, sweep+"--tours 40"); !regexp.MustCompile(`\n  0 +–\n`).MatchString(o.out) {
		t.Errorf("%+v", o)
	}
	if svg := fixture.Read(t, "swept/1-circle-30-boxes.svg"); !strings.Contains(svg, "β=0 (0 of 3)") {
		t.Error("the boxes do not say that a row never reached the target")
	}
	if o := antscope(t, sweep); !strings.Contains(o.err, "stopped by --tours 40 --target optimum, not --tours 2000") {
		t.Errorf("%+v", o)
	}
}

func TestTheNumbersOfAFigureStandWhereTheirValuesAre(t *testing.T) {
	t.Chdir(t.TempDir())
	antscope(t, "study random:20 --tours 900 --trials 2 --seed 1 --out kept")
	var places []float64
	for _, label := range regexp.MustCompile(`<text x="([\d.]+)"[^>]*>[1-9]00<`).FindAllStringSubmatch(fixture.Read(t, "kept/1-random-20-length.svg"), -1) {
		x, _ := strconv.ParseFloat(label[1], 64)
		places = append(places, x)
	}
	if len(places) != 9 {
		t.Fatalf("the hundreds are at %v", places)
	}
	for i, x := range places {
		if want := places[0] + (places[8]-places[0])*float64(i)/8; math.Abs(x-want) > 0.2 {
			t.Errorf("%d00 is at %v, not %v", i+1, x, want)
		}
	}
}
