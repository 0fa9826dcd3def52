package cli

import (
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/internal/report"
)

// expectations returns the rows of a folder's expected.tsv.
func expectations(t *testing.T, folder string) (rows [][]string) {
	t.Helper()
	for line := range strings.Lines(fixture.Read(t, filepath.Join(folder, "expected.tsv"))) {
		rows = append(rows, strings.Split(strings.TrimSuffix(line, "\n"), "\t"))
	}
	return rows[1:]
}

// agrees reports whether a number rounds to a stated one.
func agrees(got float64, stated string) bool {
	_, decimals, _ := strings.Cut(stated, ".")
	want, err := strconv.ParseFloat(stated, 64)
	if decimals == "" {
		return err == nil && got == want
	}
	return err == nil && math.Abs(got-want) <= 0.51*math.Pow10(-len(decimals))
}

func isRefusal(o outcome, path string) bool {
	return o.code == exitFailed && o.out == "" && strings.Contains(o.err, strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)))
}

func TestEveryReportedFaultIsAbsent(t *testing.T) {
	// Some rows describe their message and do not quote it.
	wording := map[string]string{
		"which metric was assumed":                           "metric real (unrounded straight lines) was assumed",
		"rounding flattens this instance; try --metric real": "rounding flattens this instance",
		"no tour exists or none was found":                   "no tour",
	}
	const folder = "testdata/cases"
	for _, row := range expectations(t, folder) {
		path := filepath.Join(folder, row[0])
		flags := row[1]
		length := row[2]
		message := row[3]
		t.Run(row[0]+" "+flags, func(t *testing.T) {
			o := antscope(t, "solve --seed 1 --json "+flags, path)
			if words, described := wording[message]; described {
				message = words
			}
			if !strings.Contains(o.err, message) {
				t.Errorf("%+v does not say %q", o, message)
			}
			if length == "refused" {
				if !isRefusal(o, path) {
					t.Errorf("not refused: %+v", o)
				}
			} else if got := decode[report.Solution](t, o).Length; length != "any" && !agrees(got, length) {
				t.Errorf("length %v, want %s", got, length)
			}
		})
	}
}

func TestEverySampleIsReadAsExpected(t *testing.T) {
	folder := fixture.Data(t, "samples")
	for _, row := range expectations(t, folder) {
		path := filepath.Join(folder, row[0])
		cities := row[1]
		length := row[2]
		t.Run(row[0], func(t *testing.T) {
			o := antscope(t, "score", path)
			switch instance, _, _ := strings.Cut(row[0], "."); cities {
			case "refused":
				if !isRefusal(o, path) {
					t.Errorf("not refused: %+v", o)
				}
				return
			case "tour":
				o = antscope(t, "score", fixture.Data(t, "tsplib/"+instance+".tsp"), path)
			default:
				info := decode[information](t, antscope(t, "info --json", path))
				clusters, _, clustered := strings.Cut(row[3], " clusters")
				if strconv.Itoa(info.Cities) != cities || clustered && (strconv.Itoa(info.Clusters) != clusters || info.Optimum != nil) {
					t.Errorf("%+v, want %s cities and %s", info, cities, row[3])
				}
				if flag := "--metric lonlat"; strings.Contains(row[3], "a note") && o.err == "" || strings.Contains(row[3], flag) && !strings.Contains(o.err, flag) {
					t.Errorf("notes %q, want %s", o.err, row[3])
				}
			}
			if got := decode[float64](t, o); !agrees(got, length) {
				t.Errorf("length %v, want %s", got, length)
			}
		})
	}
}

func TestScoreReadsWhatSolveWrites(t *testing.T) {
	towns := fixture.Write(t, "towns.csv", "id,name,lat,lon\n0,=A1,50,8\n7,\"B, b\",51,9\n3,-C,52,7\n9,D,49,-3\n4,E,48,11\n5,F,47,2")
	for _, flags := range []string{"", "--open", "--start D --end 7", "--depot E", "--salesmen 2 --depot 3", "--salesmen 2 --clusters 3", "--clusters 3 --cluster-by random", "--clusters 2"} {
		stem := filepath.Join(t.TempDir(), "best")
		outputs := []string{towns}
		for _, extension := range []string{".tour", ".csv", ".json", ".tsp"} {
			outputs = append(outputs, "-o", stem+extension)
		}
		want := decode[report.Solution](t, antscope(t, "solve --seed 1 --iterations 5 --json "+flags, outputs...)).Length
		for _, o := range []outcome{
			antscope(t, "score "+flags, towns, stem+".tour"), antscope(t, "score "+flags, towns, stem+".csv"),
			antscope(t, "score "+flags, towns, stem+".json"), antscope(t, "score", stem+".tsp", stem+".tour"),
		} {
			if got := decode[float64](t, o); math.Abs(got-want) > 1e-5 {
				t.Errorf("%s: score says %v, solve %v", flags, got, want)
			}
		}
	}
}

func TestScoreWithoutATour(t *testing.T) {
	for flags, want := range map[string]string{"": "20\n", "--open": "10\n", "--start B": "11\n", "--start A --end B": "19\n", "--salesmen 2": "20\n"} {
		if o := antscope(t, "score testdata/cases/line.csv "+flags); o.out != want {
			t.Errorf("%s: %+v, want %s", flags, o, want)
		}
	}
	if o := antscope(t, "score testdata/cases/star.csv"); !isRefusal(o, "star") || !strings.Contains(o.err, "no road from city 2 (B) to city 3 (C)") {
		t.Errorf("%+v", o)
	}
}

func TestInfoShowsWhatWasAssumedOfStandardInput(t *testing.T) {
	info := func(flags string) outcome {
		file, err := os.Open("testdata/cases/spreadsheet-de.csv")
		if err != nil {
			t.Fatal(err)
		}
		defer file.Close()
		defer func(stdin *os.File) { os.Stdin = stdin }(os.Stdin)
		os.Stdin = file
		return antscope(t, "info - "+flags)
	}
	shown := info("--start münchen").out
	for _, want := range []string{"Windows-1252", "semicolon, with decimal commas", "name,lat,lon", "1 (Köln), latitude 50.9375", "2 (München)", "Rundreise"} {
		if !strings.Contains(shown, want) {
			t.Errorf("no %q in\n%s", want, shown)
		}
	}
	fields := decode[map[string]json.RawMessage](t, info("--json --clusters 2 --depot 3"))
	for name, want := range map[string]string{
		"name": `"stdin"`, "cities": "3", "metric": `"latlon"`, "symmetric": "true", "clusters": "2", "optimum": "null",
		"format": `"points"`, "columns": `"name,lat,lon"`, "decimal_comma": "true", "salesmen": "1", "depot": "3",
	} {
		if string(fields[name]) != want {
			t.Errorf("%s is %s, want %s", name, fields[name], want)
		}
	}
}

func TestFilesAsPeopleHaveThemAreReadOnEvidence(t *testing.T) {
	checkCases(t, "testdata/more-cases")
}

func TestUnclearFilesAreReadOrRefusedWithTheCause(t *testing.T) {
	checkCases(t, "testdata/unclear-cases")
}

// checkCases runs the commands in a folder's expected.tsv, and checks their lengths and their messages.
func checkCases(t *testing.T, folder string) {
	t.Chdir(folder)
	for _, row := range expectations(t, ".") {
		arguments := row[0]
		lengths := strings.Split(row[1], " or ")
		message := regexp.MustCompile("(?i)" + row[2])
		t.Run(arguments, func(t *testing.T) {
			isSolve := strings.HasPrefix(arguments, "solve")
			if isSolve {
				arguments += " --seed 1 --iterations 30 --json"
			}
			o := antscope(t, arguments)
			if o.code != 0 && slices.Contains(lengths, "refused") && o.out == "" && message.MatchString(o.err) {
				return
			}
			var got float64
			if isSolve {
				got = decode[report.Solution](t, o).Length
			} else {
				got = decode[float64](t, o)
			}
			if lengths[0] != "any" && !agrees(got, lengths[0]) || !message.MatchString(o.err) {
				t.Errorf("length %v and %q, want %s and %s", got, o.err, row[1], row[2])
			}
		})
	}
}

func TestAMapWithFewRoadsGetsAdviceThatWorks(t *testing.T) {
	const sparse = "testdata/more-cases/sp-12-8.csv"
	if o := antscope(t, "solve -a nn", sparse); !strings.Contains(o.err, "-a focused") {
		t.Errorf("%+v", o)
	}
	if got := decode[report.Solution](t, antscope(t, "solve -a focused --seed 1 --json", sparse)).Length; got != 550 {
		t.Errorf("focused finds %v, want 550", got)
	}
	star := fixture.Write(t, "star.csv", "from,to,km\nHub,A,1\nHub,B,2\nHub,C,4\n")
	if o := antscope(t, "solve", star); !isRefusal(o, star) || strings.Count(o.err, "(A) has too few roads") != 1 || !strings.Contains(o.err, "--metric shortest") {
		t.Errorf("%+v", o)
	}
	if got := decode[report.Solution](t, antscope(t, "solve --metric shortest --json", star)).Length; got != 2*(1+2+4) {
		t.Errorf("out and back along each road is 14, not %v", got)
	}
}

func TestInfoGivesABoundOrSaysWhyNot(t *testing.T) {
	got := decode[boundedInformation](t, antscope(t, "info grid:36 --bound --json"))
	if got.LowerBound == nil || *got.LowerBound > *got.Optimum || *got.LowerBound < 0.99**got.Optimum {
		t.Errorf("%+v", got)
	}
	for arguments, reason := range map[string]string{
		"europe --open": "path", "europe --salesmen 2": "one salesman", "testdata/cases/missing-roads.csv": "--metric shortest", "random:20000": "too many",
	} {
		o := antscope(t, "info --bound --json "+arguments)
		if fields := decode[map[string]json.RawMessage](t, o); string(fields["lower_bound"]) != "null" || !strings.Contains(string(fields["no_bound"]), reason) {
			t.Errorf("%s: %+v", arguments, o)
		}
	}
	if o := antscope(t, "info europe --json"); strings.Contains(o.out, "bound") {
		t.Errorf("a bound that was not asked for: %s", o.out)
	}
}

func TestAMapThatIsWrittenReadsBackAsTheSameTour(t *testing.T) {
	places := fixture.Write(t, "places.csv", "name,lat,lon\n<b>&,-33.5,151\n=A1,64,-21.5\n007,1.25,103\nQuito,-0.2,-78.5\n")
	for _, extension := range []string{".geojson", ".gpx", ".kml"} {
		path := filepath.Join(t.TempDir(), "best"+extension)
		want := decode[report.Solution](t, antscope(t, "solve --iterations 2 --json -o", path, places)).Length
		for _, o := range []outcome{antscope(t, "score --start <b>& --end <b>&", path), antscope(t, "score", places, path)} {
			if got := decode[float64](t, o); math.Abs(got-want) > 1e-4 {
				t.Errorf("%s: %v, want %v", extension, got, want)
			}
		}
	}
}
