package cli

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/dev/fixture"
)

func TestAWorksheetIsPrintedOrWritten(t *testing.T) {
	questions := antscope(t, "worksheet --seed 3").out
	whole := antscope(t, "worksheet --seed 3 --answers").out
	if !strings.HasPrefix(questions, "# Ant System\n") || !strings.HasPrefix(whole, questions+"\n# Answers") {
		t.Errorf("the answers do not follow the questions:\n%s", whole)
	}
	path := filepath.Join(t.TempDir(), "sheet")
	if o := antscope(t, "worksheet --seed 3 -o", path+".md"); o.out != "" || fixture.Read(t, path+".md") != questions {
		t.Errorf("the file differs from what is printed: %+v", o)
	}
	if o := antscope(t, "worksheet -o", path+".png"); o.code != exitUsage || !strings.Contains(o.err, ".md or .pdf") {
		t.Errorf("a PNG: %+v", o)
	}
}

func TestAClassSetHasAPageForEachSheetAndAShortKey(t *testing.T) {
	path := filepath.Join(t.TempDir(), "class.pdf")
	o := antscope(t, "worksheet -a acs --sheets 21 --seed 5 --answers -o", path)
	if pages := strings.Count(fixture.Read(t, path), "/Type /Page\n"); pages != 21+2 {
		t.Errorf("%d pages, %+v", pages, o)
	}
	if o := antscope(t, "worksheet --sheets 1001"); o.code != exitUsage || !strings.Contains(o.err, "at most 1000") {
		t.Errorf("too many sheets: %+v", o)
	}
	if o := antscope(t, "worksheet --sheets 2"); !strings.Contains(o.err, "--seed ") || strings.Contains(o.out, "seed") {
		t.Errorf("the seed must be told to the teacher alone: %+v", o)
	}
}

func TestQuestionsAndAnswersTakeAPageEach(t *testing.T) {
	path := filepath.Join(t.TempDir(), "sheet.pdf")
	for _, algorithm := range []string{"as", "acs", "mmas"} {
		for _, seed := range []string{"1", "2", "3", "18446744073709551615"} {
			o := antscope(t, "worksheet --answers -a "+algorithm+" --seed "+seed+" -o", path)
			if pages := strings.Count(fixture.Read(t, path), "/Type /Page\n"); pages != 2 {
				t.Errorf("%s, seed %s: %d pages, %+v", algorithm, seed, pages, o)
			}
		}
	}
}
