//go:build unix

package endtoend

import (
	"flag"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/antscope/antscope/internal/base/datadir"
	"github.com/antscope/antscope/internal/dev/fixture"
)

// repository is the top folder of the project.
var repository = os.DirFS("../../..")

func TestMain(m *testing.M) {
	folder, err := os.MkdirTemp("", "antscope")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(folder)
	defer fixture.RemovePupil()
	build := exec.Command("go", "build", "-o", folder, "github.com/antscope/antscope")
	if output, err := build.CombinedOutput(); err != nil {
		log.Panicf("%v\n%s", err, output)
	}
	if err := os.Setenv("PATH", folder+string(filepath.ListSeparator)+os.Getenv("PATH")); err != nil {
		log.Panic(err)
	}
	// The examples in the docs must work for a reader who has no data.
	if err := os.Unsetenv(datadir.Variable); err != nil {
		log.Panic(err)
	}
	// The tests mostly wait for the program, so more can run at once than there are cores.
	if err := flag.Set("test.parallel", strconv.Itoa(max(runtime.GOMAXPROCS(0), 4))); err != nil {
		log.Panic(err)
	}
	m.Run()
}

// dependOnSources lists the project's folders. go test reuses a result until something that the test has
// opened changes, and it does not see the files that go build opens.
var dependOnSources = sync.OnceFunc(func() {
	_ = fs.WalkDir(repository, ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && path != "." && strings.HasPrefix(entry.Name(), ".") {
			return fs.SkipDir
		}
		return nil
	})
})
