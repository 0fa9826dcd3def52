package lesson

import (
	"errors"
	"os"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/antscope/antscope/internal/base/datadir"
)

func TestACoursesLessonOpensByNameAndByItsNumberInTheMenu(t *testing.T) {
	data := t.TempDir()
	t.Setenv(datadir.Variable, data)
	err := os.Mkdir(filepath.Join(data, Folder), 0o700)
	for name, text := range map[string]string{
		"broken.md": "not a lesson",
		"mine.md":   "---\nversion: 2\ntitle: Mine\n---\n\n## One\n\n```setup\nstart europe acs\n```\n\nWatch.\n",
	} {
		err = errors.Join(err, os.WriteFile(filepath.Join(data, Folder, name), []byte(text), 0o600))
	}
	if err != nil {
		t.Fatal(err)
	}
	for _, source := range []string{"mine", "mine.md", strconv.Itoa(len(Builtins()) + 1)} {
		if l, err := Load(source); err != nil || l.Title != "Mine" {
			t.Errorf("%s gives %v, %v", source, l, err)
		}
	}
}
