package ui

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/antscope/antscope/internal/display"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/ui/internal/screen"
)

// A typeName is a type with the folder of its package, such as "ui/internal/board.Frame".
type typeName string

// messageTypes is what the source says of messages.
type messageTypes struct {
	embedders map[typeName][]typeName // For each type, the structs that embed it.
	marked    []typeName              // Those with the method Message.
	handled   map[typeName][]string   // For each type, the folders in which a value is tested for it.
}

func (m *messageTypes) read(folder string, file *ast.File) {
	imported := map[string]string{}
	for _, spec := range file.Imports {
		importPath := strings.Trim(spec.Path.Value, `"`)
		imported[path.Base(importPath)] = strings.TrimPrefix(importPath, "github.com/antscope/antscope/")
	}
	nameOf := func(e ast.Expr) typeName {
		if pointer, ok := e.(*ast.StarExpr); ok {
			e = pointer.X
		}
		switch e := e.(type) {
		case *ast.Ident:
			return typeName(folder + "." + e.Name)
		case *ast.SelectorExpr:
			return typeName(imported[e.X.(*ast.Ident).Name] + "." + e.Sel.Name)
		}
		return ""
	}
	handles := func(types ...ast.Expr) {
		for _, e := range types {
			m.handled[nameOf(e)] = append(m.handled[nameOf(e)], folder)
		}
	}
	for node := range ast.Preorder(file) {
		switch node := node.(type) {
		case *ast.FuncDecl:
			if node.Recv != nil && node.Name.Name == "Message" {
				m.marked = append(m.marked, nameOf(node.Recv.List[0].Type))
			}
		case *ast.TypeSpec:
			if s, ok := node.Type.(*ast.StructType); ok {
				for _, field := range s.Fields.List {
					if field.Names == nil {
						m.embedders[nameOf(field.Type)] = append(m.embedders[nameOf(field.Type)], nameOf(node.Name))
					}
				}
			}
		case *ast.TypeAssertExpr:
			handles(node.Type)
		case *ast.TypeSwitchStmt:
			for _, clause := range node.Body.List {
				handles(clause.(*ast.CaseClause).List...)
			}
		}
	}
}

// all returns the types of messages. Those that exist only to be embedded are left out.
func (m *messageTypes) all() []typeName {
	var all []typeName
	for queue := slices.Clone(m.marked); len(queue) > 0; queue = queue[1:] {
		if embedders := m.embedders[queue[0]]; embedders != nil {
			queue = append(queue, embedders...)
		} else {
			all = append(all, queue[0])
		}
	}
	return all
}

func readMessageTypes(t *testing.T) *messageTypes {
	t.Chdir("..")
	m := &messageTypes{embedders: map[typeName][]typeName{}, handled: map[typeName][]string{}}
	for _, root := range []string{"ui", "internal/live"} {
		err := filepath.WalkDir(root, func(name string, _ fs.DirEntry, err error) error {
			isForTests := strings.HasSuffix(name, "_test.go") || strings.Contains(name, "screentest")
			if err != nil || !strings.HasSuffix(name, ".go") || isForTests {
				return err
			}
			file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.SkipObjectResolution)
			if err == nil {
				m.read(filepath.ToSlash(filepath.Dir(name)), file)
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	return m
}

func TestEveryTypeOfMessageIsHandled(t *testing.T) {
	m := readMessageTypes(t)
	all := m.all()
	for _, known := range []typeName{"internal/live.Step", "internal/live.Forked", "ui/internal/screen.Home"} {
		if !slices.Contains(all, known) {
			t.Errorf("the search for messages misses %s", known)
		}
	}
	commands := slices.Concat(m.embedders["internal/live.command"], m.embedders["internal/live.control"])
	for _, name := range all {
		if len(m.handled[name]) == 0 {
			t.Errorf("nothing handles %s", name)
		} else if slices.Contains(commands, name) && !slices.Contains(m.handled[name], "internal/live") {
			t.Errorf("the runs do not handle the command %s", name)
		}
	}
}

func TestARequestThatNobodyHandlesIsAnError(t *testing.T) {
	type unknownScreen struct{ screen.Opening }
	type unknownCommand struct{ live.Fork }
	p := newPilot(t, "circle:5", "acs", display.Options{})
	if err := p.deliver(unknownScreen{}); err == nil || !strings.Contains(err.Error(), "unknownScreen") {
		t.Errorf("a request for a screen gives %v", err)
	}
	if err := p.deliver(unknownCommand{}); err == nil || !strings.Contains(err.Error(), "unknownCommand") {
		t.Errorf("a command gives %v", err)
	}
}
