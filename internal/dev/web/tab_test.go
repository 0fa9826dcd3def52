package main

import (
	"context"
	"encoding/json"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// patience is how long a test waits for anything. It is long, as other packages' tests share the machine.
const patience = 2 * time.Minute

var scratch string

func TestMain(m *testing.M) {
	var err error
	if scratch, err = os.MkdirTemp("", "antscope-page-"); err != nil {
		panic(err)
	}
	defer os.RemoveAll(scratch)
	m.Run()
}

// buildPage builds the page once, with the course in testdata.
var buildPage = sync.OnceValues(func() (string, error) {
	path := filepath.Join(scratch, "antscope.html")
	return path, run(options{output: path, files: []string{"testdata/campus.md", "testdata/campus.csv"}})
})

func builtPage(t testing.TB) string {
	t.Helper()
	path, err := buildPage()
	if err != nil {
		t.Fatal(err)
	}
	return path
}

// A tab is the page in a browser of its own.
type tab struct {
	t         testing.TB
	ctx       context.Context
	address   string
	downloads string

	mutex      sync.Mutex
	complaints []string // Uncaught errors, and requests for anything but the page.
	questions  []string // The types of the browser's own dialogs, all of which are declined.
}

func laptop() chromedp.Action[chromedp.Void] { return chromedp.EmulateViewport(1366, 768) }

func phone() chromedp.Action[chromedp.Void] {
	return chromedp.EmulateViewport(390, 720, chromedp.EmulateScale(2), chromedp.EmulateMobile, chromedp.EmulateTouch)
}

func findChromium(t testing.TB) string {
	t.Helper()
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	t.Skip("this needs chromium or google-chrome on the path")
	return ""
}

// newTab starts a browser, which the end of the test closes.
func newTab(t testing.TB, device chromedp.Action[chromedp.Void]) *tab {
	t.Helper()
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(findChromium(t)))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox) // Chromium does not start as root without it.
	}
	b := &tab{t: t, address: "file://" + filepath.ToSlash(builtPage(t)), downloads: t.TempDir()}
	allocator, release := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, cancel := chromedp.NewContext(allocator)
	b.ctx = ctx
	t.Cleanup(func() {
		cancel()
		release()
		b.mutex.Lock()
		defer b.mutex.Unlock()
		for _, complaint := range b.complaints {
			t.Error(complaint)
		}
	})
	b.do(device)
	b.check(chromedp.Listen(ctx, b.hear))
	_, err := chromedp.CallBrowser(ctx, browser.SetDownloadBehavior,
		browser.SetDownloadBehaviorParams{Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: b.downloads})
	b.check(err)
	return b
}

func (b *tab) hear(event any) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	switch event := event.(type) {
	case *runtime.EventExceptionThrown:
		b.complaints = append(b.complaints, fmt.Sprint("the page threw ", event.ExceptionDetails.Exception.Description))
	case *network.EventRequestWillBeSent:
		address := event.Request.URL
		if address != b.address && !strings.HasPrefix(address, "blob:") && !strings.HasPrefix(address, "data:") {
			b.complaints = append(b.complaints, "the page asked for "+address)
		}
	case *page.EventJavascriptDialogOpening:
		b.questions = append(b.questions, string(event.Type))
		go func() {
			_, _ = chromedp.Call(b.ctx, page.HandleJavaScriptDialog, page.HandleJavaScriptDialogParams{})
		}()
	}
}

func (b *tab) check(err error) {
	b.t.Helper()
	if err != nil {
		b.t.Fatal(err)
	}
}

func (b *tab) do(actions ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	b.check(chromedp.Do(b.ctx, actions...))
}

// evaluate returns the value of an expression of JavaScript, in which each %v stands for an argument.
func evaluate[T any](b *tab, expression string, args ...any) T {
	b.t.Helper()
	for i, arg := range args {
		literal, err := json.Marshal(arg)
		b.check(err)
		args[i] = string(literal)
	}
	value, err := chromedp.Run(b.ctx, chromedp.Evaluate[T](fmt.Sprintf(expression, args...), chromedp.EvalAwaitPromise))
	b.check(err)
	return value
}

// open follows the link to a command line.
func (b *tab) open(line string) {
	b.t.Helper()
	b.follow(b.address + "#" + url.PathEscape(line))
}

// follow loads the page if need be, and otherwise only changes its address. It returns once the last screen has gone.
func (b *tab) follow(link string) {
	b.t.Helper()
	if !strings.HasPrefix(evaluate[string](b, "location.href"), b.address) {
		b.do(chromedp.Navigate(link))
		return
	}
	evaluate[bool](b, `new Promise((done) => {
		addEventListener("hashchange", () => done(true), {once: true});
		history.replaceState(null, "", "#-");
		location.href = %v;
	})`, link)
}

func (b *tab) text() string {
	b.t.Helper()
	return evaluate[string](b, `document.getElementById("screen-text").textContent`)
}

// await waits for a condition.
func (b *tab) await(what string, holds func() bool) {
	b.t.Helper()
	for deadline := time.Now().Add(patience); !holds(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			b.t.Fatalf("waited in vain for %s; the screen is\n%s", what, b.text())
		}
	}
}

// see waits for the screen to match a pattern, and returns the match and its groups.
func (b *tab) see(pattern string) (match []string) {
	b.t.Helper()
	wanted := regexp.MustCompile(pattern)
	b.await(pattern, func() bool {
		match = wanted.FindStringSubmatch(b.text())
		return match != nil
	})
	return match
}

func (b *tab) press(keys string) {
	b.t.Helper()
	b.do(chromedp.KeyEvent(keys))
}

type place struct {
	X float64 `json:"x"`
	Y float64 `json:"y"`
}

// placeOf waits for a text on the screen, and returns the middle of its first character.
func (b *tab) placeOf(text string) place {
	b.t.Helper()
	b.see(regexp.QuoteMeta(text))
	return evaluate[place](b, `(() => {
		const text = %v;
		const row = [...document.getElementById("screen-text").children].find((row) => row.textContent.includes(text));
		const range = new Range();
		range.setStart(row.firstChild, row.textContent.indexOf(text));
		range.setEnd(row.firstChild, row.textContent.indexOf(text) + 1);
		const box = range.getBoundingClientRect();
		return {x: box.x + box.width / 2, y: box.y + box.height / 2};
	})()`, text)
}

func (b *tab) tap(at place) {
	b.t.Helper()
	b.do(chromedp.TapXY(at.X, at.Y))
}

// button returns the middle of the visible button whose name matches a pattern, or nil.
func (b *tab) button(pattern string) *place {
	b.t.Helper()
	return evaluate[*place](b, `(() => {
		const matches = (button) => button.checkVisibility({visibilityProperty: true})
			&& RegExp(%v).test(button.ariaLabel ?? button.textContent);
		const button = [...(document.querySelector("dialog[open]") ?? document).querySelectorAll("button")].find(matches);
		button?.scrollIntoView({block: "nearest"});
		const box = button?.getBoundingClientRect();
		return box ? {x: box.x + box.width / 2, y: box.y + box.height / 2} : null;
	})()`, pattern)
}

func (b *tab) awaitButton(pattern string) place {
	b.t.Helper()
	var at *place
	b.await("the button "+pattern, func() bool {
		at = b.button(pattern)
		return at != nil
	})
	return *at
}

func (b *tab) click(at place) {
	b.t.Helper()
	b.do(chromedp.MouseClickXY(at.X, at.Y))
}

// touch puts fingers on the screen, moves them or lifts them.
func (b *tab) touch(kind input.DispatchTouchEventType, fingers ...place) {
	b.t.Helper()
	points := []*input.TouchPoint{}
	for i, finger := range fingers {
		points = append(points, &input.TouchPoint{X: finger.X, Y: finger.Y, ID: new(float64(i))})
	}
	_, err := chromedp.Call(b.ctx, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: kind, TouchPoints: points})
	b.check(err)
}

// choose opens files as the page's button does.
func (b *tab) choose(paths ...string) {
	b.t.Helper()
	b.do(chromedp.SetUploadFiles(chromedp.CSS("#chosen"), paths))
}

func (b *tab) hasDownloaded(name string) bool {
	info, err := os.Stat(filepath.Join(b.downloads, name))
	return err == nil && info.Size() > 0
}

// downloaded waits for a download, and returns its path.
func (b *tab) downloaded(name string) string {
	b.t.Helper()
	b.await("the download of "+name, func() bool { return b.hasDownloaded(name) })
	return filepath.Join(b.downloads, name)
}
