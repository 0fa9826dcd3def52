package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"image/gif"
	"image/png"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/antscope/antscope/internal/cli"
	"github.com/antscope/antscope/solver"
)

// native returns what a command line prints outside the browser.
func native(t *testing.T, args ...string) string {
	t.Helper()
	out, err := os.Create(filepath.Join(t.TempDir(), "out"))
	if err != nil {
		t.Fatal(err)
	}
	defer out.Close()
	code := cli.Main(args, out, out)
	printed, err := os.ReadFile(out.Name())
	if err != nil || code != 0 {
		t.Fatalf("%v gave code %d, %v: %s", args, code, err, printed)
	}
	return string(printed)
}

// solution returns the JSON object that ends a text, without its timing.
func solution(t *testing.T, text string) (fields map[string]any) {
	t.Helper()
	if err := json.Unmarshal([]byte(text[max(strings.Index(text, "{"), 0):]), &fields); err != nil {
		t.Fatalf("%v in %s", err, text)
	}
	delete(fields, "seconds")
	return fields
}

func write(t *testing.T, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

var forSalesmen = []string{"fleet", "twostage", "centroid", "onechrom"}

func TestEverySolverRunsAsItDoesNatively(t *testing.T) {
	b := newTab(t, laptop())
	for _, a := range solver.Algorithms() {
		source := "europe"
		if a.Name == "exact" {
			source = "random:12"
		} else if slices.Contains(forSalesmen, a.Name) {
			source = "clustered:40 --clusters 6 --salesmen 2"
		}
		line := fmt.Sprintf("solve %s -a %s --seed 7 --iterations 15 --json", source, a.Name)
		b.open(line)
		inPage := solution(t, b.see(`(?s)\{.*\}`)[0])
		if want := solution(t, native(t, strings.Fields(line)...)); !reflect.DeepEqual(inPage, want) {
			t.Errorf("%s gives\n%v\nand natively\n%v", a.Name, inPage, want)
		}
	}
}

// copyLink presses the key for a link, and returns it. Without a clipboard the page offers it in a dialog.
func (b *tab) copyLink(containing string) (link string) {
	b.t.Helper()
	b.press("K")
	b.await("a link", func() bool {
		link = evaluate[string](b, "location.href")
		return strings.Contains(link, containing)
	})
	return link
}

func TestALinkRepeatsARunWithItsChanges(t *testing.T) {
	const ending = `iteration (\d+) +best ([\d.]+)`
	student := newTab(t, laptop())
	student.open("asia --paused")
	student.see("iteration 0")
	student.press("..eee..x...")
	ended := student.see(`iteration (7) +best ([\d.]+)`)
	link := student.copyLink("--iterations")

	teacher := newTab(t, laptop())
	teacher.follow(link)
	teacher.see("Stopped by --iterations")
	if again := teacher.see(ending); !slices.Equal(again[1:], ended[1:]) {
		t.Errorf("%s ends with %q, but the run with %q", link, again[0], ended[0])
	}

	student.choose(write(t, "mine.csv", "x,y\n0,0\n9,1\n4,7\n2,3\n8,8\n1,9\n"))
	student.see(`mine · 6 cities`)
	student.see(`best \d`)
	teacher.follow(student.copyLink("replay%20run:"))
	teacher.see("The replay has ended exactly as the saved run did")
	teacher.see(`mine · 6 cities`)
}

func TestABadLinkSaysWhyAndOffersAStart(t *testing.T) {
	b := newTab(t, laptop())
	for line, says := range map[string]string{
		"europ":                              "did you mean europe",
		"europe --q0 7":                      "q0 must be",
		`europe --program "python3 mine.py"`: "browser cannot start",
		`learn "half`:                        "a quote is not closed",
		"replay run:H4sIAAAA":                "damaged or cut short",
		"/dev/page":                          "/dev/page",
		"'<img src=x>'":                      "<img",
	} {
		b.open(line)
		b.see("antscope: (?s).*" + says)
		b.awaitButton("Lessons")
	}
	b.click(b.awaitButton("Watch a colony"))
	b.see("europe · 60 cities")
	b.press("q")
	b.click(b.awaitButton("Start again"))
	b.see("europe · 60 cities")
	evaluate[any](b, "history.back() ?? null")
	b.see("antscope: ")
}

func TestALinkDownloadsNothingByItself(t *testing.T) {
	b := newTab(t, laptop())
	b.open("solve europe --iterations 1 -o offered.tour")
	offer := b.awaitButton("Download offered.tour")
	if early, _ := os.ReadDir(b.downloads); len(early) > 0 {
		t.Errorf("%s came without a click", early[0].Name())
	}
	b.click(offer)
	native(t, "score", "europe", b.downloaded("offered.tour"))
}

func TestFilesPassBetweenThePageAndTheTerminal(t *testing.T) {
	b := newTab(t, laptop())
	b.open("europe --seed 3 --iterations 4")
	b.see("Stopped by --iterations")
	files := map[string][]byte{}
	for _, extension := range strings.Fields("run tour csv json tsp svg png pdf gif geojson gpx kml") {
		b.press("wout." + extension + kb.Enter)
		data, err := os.ReadFile(b.downloaded("out." + extension))
		b.check(err)
		files[extension] = data
	}
	_, err := png.Decode(bytes.NewReader(files["png"]))
	b.check(err)
	_, err = gif.DecodeAll(bytes.NewReader(files["gif"]))
	b.check(err)
	replayed := native(t, "replay", b.downloaded("out.run"), "--json")
	if strings.Contains(replayed, "note:") || solution(t, replayed)["length"] != solution(t, string(files["json"]))["length"] {
		t.Errorf("the page's saved run replays as %s", replayed)
	}

	saved := filepath.Join(t.TempDir(), "saved.json")
	native(t, "solve", "africa", "-a", "mmas", "--iterations", "5", "--at", "2:wipe", "--record", saved)
	b.choose(saved)
	b.see("The replay has ended exactly as the saved run did")

	b.choose(write(t, "<b>.csv", "name,x,y\n<i>A</i>,0,0\n</pre>,9,1\n<img src=x>,4,7\n"))
	b.see("<b> · 3 cities")
	b.see("<i>A</i>")
	if count := evaluate[int](b, `document.querySelectorAll("b, i, img").length`); count > 0 {
		t.Errorf("names have made %d elements", count)
	}
}

func TestAReloadAsksBeforeItLosesAMap(t *testing.T) {
	b := newTab(t, laptop())
	b.open("empty")
	b.see("add the first city")
	for _, at := range []place{{200, 200}, {500, 250}, {300, 450}, {600, 500}} {
		b.click(at)
	}
	b.see("4 cities")
	b.await("the map to count as unsaved", func() bool { return evaluate[bool](b, "isUnsaved") })
	evaluate[bool](b, "setTimeout(() => location.reload()) > 0")
	b.await("a question", func() bool {
		b.mutex.Lock()
		defer b.mutex.Unlock()
		return slices.Contains(b.questions, "beforeunload")
	})
	b.see("4 cities")
}

func TestATeachersLessonIsDoneByTouch(t *testing.T) {
	b := newTab(t, phone())
	b.open("learn")
	b.tap(b.placeOf("A walk round"))
	b.tap(b.placeOf("It stays the same"))
	b.tap(b.awaitButton("^enter: try"))
	b.see("never gets longer")
	b.copyLink("#learn%20campus")
	b.tap(b.awaitButton("^enter: results"))
	b.see("Lesson done")
	b.tap(b.awaitButton("^w: write a file to hand in"))
	b.tap(b.awaitButton("^enter: take it"))
	name := b.see(`\w+-results\.md`)[0]
	b.tap(b.awaitButton("^enter: write"))
	report, err := os.ReadFile(b.downloaded(name))
	b.check(err)
	if !strings.Contains(string(report), "It stays the same") {
		t.Errorf("the file to hand in lacks the prediction:\n%s", report)
	}
}

func TestAPhoneCanTuneZoomAndType(t *testing.T) {
	b := newTab(t, phone())
	b.open("europe --seed 1 --paused")
	b.tap(b.awaitButton(`^\.: step`))
	b.see(`(iteration|it\.?) 1\b`)

	b.tap(b.placeOf("━━━━━●"))
	b.see(`q0 \D* 0\.[0-7]`)

	middle := b.placeOf("Tour")
	middle = place{195, middle.Y + 100}
	b.touch(input.DispatchTouchEventTypeTouchStart, place{middle.X - 20, middle.Y}, place{middle.X + 20, middle.Y})
	for spread := 30.0; spread < 100; spread += 10 {
		b.touch(input.DispatchTouchEventTypeTouchMove, place{middle.X - spread, middle.Y}, place{middle.X + spread, middle.Y})
	}
	b.touch(input.DispatchTouchEventTypeTouchEnd)
	b.see(`×\d|\d×`)

	b.tap(b.awaitButton("More"))
	b.tap(b.awaitButton("^enter: "))
	b.await("the keyboard", func() bool { return evaluate[string](b, "document.activeElement.id") == "typing" })
	_, err := chromedp.Call(b.ctx, input.InsertText, input.InsertTextParams{Text: "0.77"})
	b.check(err)
	b.tap(b.awaitButton("^enter"))
	b.see(`q0 \D* 0\.77`)
}

func TestTheBrowsersShortcutsAreLeftAlone(t *testing.T) {
	b := newTab(t, laptop())
	b.open("europe")
	b.see("60 cities")
	for event, taken := range map[string]bool{
		`{"key": "e"}`: true,
		`{"key": "[", "modifierAltGraph": true, "ctrlKey": true, "altKey": true}`: true,
		`{"key": "f", "ctrlKey": true}`:                                           false,
		`{"key": "c", "metaKey": true}`:                                           false,
		`{"key": "ArrowLeft", "altKey": true}`:                                    false,
		`{"key": "F5"}`:                                                           false,
	} {
		passed := evaluate[bool](b, `document.dispatchEvent(new KeyboardEvent("keydown", {...%v, cancelable: true}))`,
			json.RawMessage(event))
		if passed == taken {
			t.Errorf("the page takes %s: %v", event, !passed)
		}
	}
}

func TestAHiddenPageRests(t *testing.T) {
	b := newTab(t, laptop())
	b.open("europe --pace unlimited")
	b.see(`iteration \d\d`)
	const setHidden = `Object.defineProperty(document, "hidden", {value: %v, configurable: true})
		&& document.dispatchEvent(new Event("visibilitychange"))`
	evaluate[bool](b, setHidden, true)
	b.await("half a second without a frame", func() bool {
		return evaluate[bool](b, `new Promise((done) => {
			worker.addEventListener("message", () => done(false), {once: true});
			setTimeout(() => done(true), 500);
		})`)
	})
	before := b.see(`iteration (\d+)`)[1]
	evaluate[bool](b, setHidden, false)
	b.await("the run to go on", func() bool { return b.see(`iteration (\d+)`)[1] != before })
}

func TestWhatNeedsTooMuchMemoryIsRefused(t *testing.T) {
	b := newTab(t, phone())
	b.open("europe")
	b.see("europe")
	evaluate[any](b, `Object.defineProperty(navigator, "deviceMemory", {value: 1}) && null`)
	b.open("random:1000000")
	b.see("needs more than the 256 MB of memory")
	b.awaitButton("Lessons")
}
