package lesson

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

const formatVersion = 2

var errHeaderForm = errors.New("a lesson starts with four lines: `---`, `version: 2`, `title: …` and `---`")

// readHeader reads the front matter, and returns how many lines it has.
func (r *reader) readHeader(lines []string) (int, error) {
	if strings.TrimSpace(lines[0]) != "---" {
		return 0, atLine(1, errHeaderForm)
	}
	for i := 1; i < len(lines); i++ {
		line := strings.TrimSpace(lines[i])
		if line == "---" {
			return i + 1, atLine(i+1, r.checkHeader())
		}
		if err := r.readHeaderField(line); err != nil {
			return 0, atLine(i+1, err)
		}
	}
	return 0, atLine(len(lines), errHeaderForm)
}

func (r *reader) readHeaderField(line string) error {
	key, value, _ := strings.Cut(line, ":")
	value = strings.TrimSpace(value)
	switch key {
	case "version":
		r.checker.version, _ = strconv.Atoi(value) // checkHeader refuses what is no number.
		if r.checker.version > formatVersion {
			return fmt.Errorf("the lesson has format version %d, and this antscope reads up to %d; upgrade antscope",
				r.checker.version, formatVersion)
		}
	case "title":
		r.lesson.Title = strings.Trim(value, `"`)
	case "notation":
		if value != "textbook" && value != "paper" {
			return fmt.Errorf("the notation is textbook or paper, not %q", value)
		}
		r.lesson.Textbook = value == "textbook"
	case "", "author", "date", "description": // These are for other programs that read Markdown.
	default:
		return errHeaderForm
	}
	return nil
}

func (r *reader) checkHeader() error {
	if r.checker.version < 1 || r.lesson.Title == "" {
		return errHeaderForm
	}
	if r.lesson.Textbook {
		return r.checker.needsVersion2("the notation")
	}
	return nil
}
