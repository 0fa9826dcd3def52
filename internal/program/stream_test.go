package program

import (
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"testing/synctest"
	"time"

	"golang.org/x/text/encoding/unicode"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/solver"
)

func listenTo(t *testing.T, in *instances.Instance, output string) outcome {
	t.Helper()
	return runFor(t, &Stream{Input: iotest.OneByteReader(strings.NewReader(output))}, in, 1000, 0)
}

const towns = "name,x,y\nAsh,0,0\nAsh Vale,5,1\nBray,9,4\nSt Ives,7,8\nL'Isle,3,9\nKöln,1,5\n"

func TestATourIsReadInAnyOrdinarySpelling(t *testing.T) {
	in := load(t, fixture.Write(t, "towns.csv", towns))
	want := []int{0, 3, 1, 5, 2, 4}
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String("[0, 3, 1, 5, 2, 4]\r\n")
	for _, output := range []string{
		"[0, 3, 1, 5, 2, 4]", "(1, 4, 2, 6, 3, 5, 1)\r\n", "5 2 4 0 3 1\n", "0,3,1,5,2,4,0", "0\t3\t1\t5\t2\t4", "{1;4;2;6;3;5}",
		"0 -> 3 -> 1 -> 5 -> 2 -> 4 -> 0", "1→4→2→6→3→5", "0-3-1-5-2-4", "0 - 3 - 1 - 5 - 2 - 4", "['0', '3', '1', '5', '2', '4']", "[0. 3. 1. 5. 2. 4.]",
		"iteration 3: best 41.5, tour=[0, 3, 1, 5, 2, 4] (0.2 s)", "(41.5, [0, 3, 1, 5, 2, 4])", "2 41.5 0 3 1 5 2 4", "0 3 1 5 2 4 41", "best of 6: 1 4 2 6 3 5 -1",
		"[np.int64(0), np.int64(3), 1, np.int64(5), np.int64(2), np.int64(4)]", "tensor([0, 3, 1, 5, 2, 4])", "[(0, 3), (3, 1), (1, 5), (5, 2), (2, 4), (4, 0)]",
		"best [0 3 1\n 5 2\n 4] 41.5", "array([0, 3, 1, 5,\n       2, 4], dtype=int32)", "[\n  0, 3, 1,\n  5, 2, 4\n]\n", "[1] 1 4 2 6 3 5",
		`{"length": 41.5, "tour": [0, 3, 1, 5, 2, 4]}`, "\x1b[32m[0, 3, 1, 5, 2, 4]\x1b[0m", "\ufeff0 3 1 5 2 4", utf16, "10%\r20%\r0 3 1 5 2 4",
		`['Ash', 'St Ives', 'Ash Vale', 'Köln', 'Bray', "L'Isle"]`, "Best: Ash -> St Ives -> Ash Vale -> K\xf6ln -> Bray -> L'Isle -> Ash",
		"ash - st ives - ash vale - KÖLN - bray - l'isle", "step 2 0 3 1 5 2 4", "{'tour': [0, 3, 1, 5, 2, 4]}", "city0 city3 city1 city5 city2 city4",
		"City 0 -> City 3 -> City 1 -> City 5 -> City 2 -> City 4", "cities: [0, 1, 2, 3, 4, 5]\nunvisited = {1, 2, 3, 4, 5, 6}\n0 3 1 5 2 4",
	} {
		output = strings.ReplaceAll(output, "41.5", fmt.Sprintf("%.1f", in.Length(want)))
		o := listenTo(t, in, output)
		if o.err != nil || o.Tours != 1 || !slices.Equal(o.Tour, want) || o.Best != in.Length(want) || o.log.Warnings() != nil {
			t.Errorf("%q gives %v: %v\n%s", output, o.Tour, o.err, text(o.log.Last(9)))
		}
		if routes, err := in.LoadRoutes(fixture.Write(t, "tour.txt", output)); err != nil || math.Abs(in.Length(routes[0])-o.Best) > 1e-9 {
			t.Errorf("as a file, %q gives %v: %v", output, routes, err)
		}
	}
}

func TestAnyTourIsReadByAnyNumbering(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		n := 1 + random.IntN(12)
		in := load(t, fmt.Sprint("random:", n))
		tour := random.Perm(n)
		first := random.IntN(2)
		var printed []int
		for _, city := range slices.Concat(tour, tour[:random.IntN(2)]) {
			printed = append(printed, city+first)
		}
		if got := newFinder(in).Find(fmt.Sprint("length 99.5 ", printed)); got.Fault != nil || len(got.Tours) != 1 || !slices.Equal(got.Tours[0], tour) {
			t.Errorf("%v gives %v", printed, got)
		}
	}
	in := load(t, fixture.Write(t, "ids.tsp", "EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n70 0 0\n80 3 0\n90 3 4\n"))
	if got := newFinder(in).Find("90 70 80"); !slices.Equal(got.Tours[0], []int{2, 0, 1}) {
		t.Error(got)
	}
}

func TestOtherLinesGoToTheLogAndFaultsAreExplained(t *testing.T) {
	o := listenTo(t, load(t, "circle:6"), `starting [debug
[0.5, 0.1, 0.2, 0.3, 0.9, 0.7]
[[0, 1, 2, 3, 4, 5], [0, 2, 1, 3, 4, 5]]
[0, 1, 2, 2, 4, 5]
[1, 2, 3, 5, 6]
0 1 2 3 4 5 3
[0, 1, nan, 3, 4, 5]
[0, 0, 0, 0, 0, 0]
{"tours": [[5, 4, 3, 2, 1, 0]], "pheromone": [[1,2,1,1,1,1],[2,1,1,1,1,1],[1,1,1,1,1,1],[1,1,1,1,1,1],[1,1,1,1,1,1],[1,1,1,1,1,1]]}
`)
	if o.err != nil || o.Iteration != 2 || o.Tours != 3 || o.StoppedBy != solver.Finished || len(o.Pheromone.Trails) != 1 || o.log.Last(99)[0].Text != "starting [debug" {
		t.Errorf("%v: %+v\n%s", o.err, o.Progress, text(o.log.Last(99)))
	}
	warnings := o.log.Warnings()
	for i, want := range []string{
		"Line 4, for iteration 2: the tour visits city 2 twice, at index 2 and 3, and never city 3.",
		"Line 5, for iteration 2: the tour has only 5 of the 6 cities: city 4 is missing.",
		"Line 6, for iteration 2: the tour visits city 3 twice",
		"Line 7, for iteration 2: the tour has NaN",
	} {
		if len(warnings) != 4 || !strings.HasPrefix(warnings[i].Text, want) {
			t.Fatalf("%swant %s", text(warnings), want)
		}
	}
}

func TestAWatchedPathKeepsItsEnds(t *testing.T) {
	in, err := instances.Load("grid:4", instances.Options{Start: "2"})
	if err != nil {
		t.Fatal(err)
	}
	o := listenTo(t, in, "0 1 2 3\n1 0 3 2\n")
	if !slices.Equal(o.Tour, []int{1, 0, 3, 2}) || o.Best != in.Length(o.Tour) || !strings.Contains(text(o.log.Warnings()), "must start at") {
		t.Errorf("%v: %v\n%s", o.err, o.Tour, text(o.log.Warnings()))
	}
}

func TestSilenceIsExplainedUntilATourComes(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		reader, writer := io.Pipe()
		run, log := begin(t.Context(), t, &Stream{Input: reader}, load(t, "circle:4"), solver.Config{})
		time.Sleep(2 * quiet)
		if got := text(log.Warnings()); !strings.Contains(got, "buffer") || !strings.Contains(got, "python3 -u") || run.Snapshot().Iteration != 0 {
			t.Error(got)
		}
		_, _ = fmt.Fprintln(writer, "0 1 2 3")
		_ = writer.Close()
		if s, err := run.Wait(); err != nil || s.Iteration != 1 || log.Warnings() != nil {
			t.Error(err, text(log.Warnings()))
		}
	})
}

func TestAFileIsFollowedAsItGrowsOrIsRewritten(t *testing.T) {
	t.Parallel()
	in := load(t, "circle:6")
	path := fixture.Write(t, "tours.log", "0 2 4 1 3 5\n0 2 1")
	run, log := begin(t.Context(), t, &Stream{Path: path, Follow: true}, in, solver.Config{})
	write := func(mode int, more string, last ...int) {
		t.Helper()
		file, err := os.OpenFile(path, os.O_WRONLY|mode, 0)
		if err != nil {
			t.Fatal(err)
		}
		defer file.Close()
		if _, err := file.WriteString(more); err != nil {
			t.Fatal(err)
		}
		eventually(t, fmt.Sprint(last), func() bool { s := run.Snapshot(); return s.Ants != nil && slices.Equal(s.Ants[0], last) })
	}
	write(os.O_APPEND, "", 0, 2, 4, 1, 3, 5)
	write(os.O_APPEND, " 3 4 5\n", 0, 2, 1, 3, 4, 5)
	write(os.O_TRUNC, "0 1 2 3 5 4", 0, 1, 2, 3, 5, 4)
	write(0, "0 1 2 3 4 5", 0, 1, 2, 3, 4, 5)
	if s := run.Snapshot(); s.Iteration != 4 || s.StoppedBy != "" || log.Count() != 0 {
		t.Errorf("%+v\n%s", s.Progress, text(log.Last(9)))
	}
}

func FuzzAnyOutputIsSafe(f *testing.F) {
	for _, seed := range []string{"[0, 1,\n2, 3]", `{"tours": [[0,1,2,3]], "pheromone": [[NaN]]}`, "(0, 1) (1, 2)", "\xff\xfe\x1b[", `{"protocol": 1, "parameters": [{}]}`} {
		f.Add(seed)
	}
	in := load(f, "circle:4")
	f.Fuzz(func(t *testing.T, output string) {
		_, _ = readIntroduction([]byte(output), newHost().Taken)
		o := runFor(t, &Stream{Input: strings.NewReader(output)}, in, 1000, 0)
		if o.err != nil || strings.ContainsAny(text(o.log.Last(keptLines)), "\x1b\a\r\u009b") {
			t.Errorf("%v: %q", o.err, text(o.log.Last(keptLines)))
		}
	})
}

func TestAnUnclosedBracketHoldsNoTourBack(t *testing.T) {
	for _, unclosed := range []string{"loading [", "[0, 3, 1,", "tour [0 3", "[[0, 3"} {
		for _, tour := range []string{"0 1 2 3 4 5", "[0, 1, 2, 3, 4, 5]", "[0 1 2\n 3 4 5]"} {
			synctest.Test(t, func(t *testing.T) {
				reader, writer := io.Pipe()
				run, _ := begin(t.Context(), t, &Stream{Input: reader}, load(t, "circle:6"), solver.Config{})
				_, _ = fmt.Fprintf(writer, "%s\n%s\n%[2]s\n", unclosed, tour)
				synctest.Wait()
				if got := run.Snapshot().Iteration; got != 2 {
					t.Errorf("%q and twice %q give %d iterations while the input is open", unclosed, tour, got)
				}
				_ = writer.Close()
				<-run.Done()
			})
		}
	}
}

func TestAWrappedListOfToursIsOneIteration(t *testing.T) {
	for _, output := range []string{
		"[[0 1 2\n  3 4 5]\n [0 2 1\n  3 4 5]]", "[\n  [ 0, 1, 2, 3, 4, 5 ],\n  [ 0, 2, 1, 3, 4, 5 ]\n]",
		"[\n  [\n    0, 1, 2, 3, 4, 5\n  ],\n  [\n    0, 2, 1,\n    3, 4, 5\n  ]\n]",
	} {
		if o := listenTo(t, load(t, "circle:6"), output); o.Iteration != 1 || o.Tours != 2 {
			t.Errorf("%q: %+v", output, o.Progress)
		}
	}
}

func TestAPrintedLengthIsComparedWithItsTour(t *testing.T) {
	// The tour 0 1 2 3 is 1400 long, of which the way home is 400. The tour 0 2 1 3 is 1800 long.
	in := load(t, fixture.Write(t, "square.csv", "x,y\n0,0\n300,0\n300,400\n0,400\n"))
	const closing, unexplained = "from the last city back to the first", "does not explain"
	for output, want := range map[string]string{
		"iteration 7 length 1400.0 [0, 1, 2, 3]":                   "",
		"iteration 1000: [0, 1, 2, 3] in 0.25 s, mean length 1633": "",
		"[0, 1, 2, 3]\nbest 1400, now [0, 2, 1, 3]":                "",
		"Cost: 1400\n0 1 2 3\nCost: 1800\n0 2 1 3\n":               "",
		"0 2 1 3\nCost: 1800\n0 1 2 3\nCost: 1.4e+03\n":            "",
		"length 1000 [0, 1, 2, 3]":                                 closing,
		"([0, 1, 2, 3], 1000.0)":                                   closing,
		"Best tour: [0, 1, 2, 3]\nBest distance: 1000.00":          closing,
		"total cost = 1000\n0 -> 1 -> 2 -> 3 -> 0":                 closing,
		"best_len=1234.5 [0, 1, 2, 3]":                             unexplained,
		"length 1401.3 [0, 1, 2, 3]":                               "rounding",
	} {
		got := text(listenTo(t, in, output).log.Warnings())
		if !strings.Contains(got, want) || (got == "") != (want == "") {
			t.Errorf("%q: %q, want %q", output, got, want)
		}
	}
}
