package lesson

import (
	"os"
	"path/filepath"
	"testing"
)

func TestProgressOfVersion1Opens(t *testing.T) {
	progress, err := ReadProgress("testdata/progress-1.json")
	same(t, "map[bridge:3 of 4] <nil>", progress, err)
}

func TestAScoreIsAddedToTheOthers(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new", "progress.json")
	for i, id := range []string{"a", "b", "a"} {
		same(t, "<nil>", SaveScore(path, id, Score{i, 3}))
	}
	progress, err := ReadProgress(path)
	same(t, "map[a:2 of 3 b:1 of 3] <nil>", progress, err)
}

func TestProgressThatCannotBeReadIsNotOverwritten(t *testing.T) {
	path := filepath.Join(t.TempDir(), "progress.json")
	for _, content := range []string{`{"version": 2, "lessons": []}`, `{"version": 1, "less`, `{}`} {
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		if SaveScore(path, "a", Score{}) == nil {
			t.Errorf("%s was accepted", content)
		}
		after, _ := os.ReadFile(path)
		same(t, content, string(after))
	}
}
