package org.ramify.dsl.ide.server;

import com.google.common.base.Suppliers;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.ramify.analysis.Finding;
import org.ramify.analysis.registry.FileErrors;
import org.ramify.dsl.ide.assist.Completion;
import org.ramify.dsl.ide.assist.Formatting;
import org.ramify.dsl.ide.assist.Proposal;
import org.ramify.dsl.ide.check.Fix;
import org.ramify.dsl.ide.check.Fixes;
import org.ramify.dsl.ide.check.Problem;
import org.ramify.dsl.ide.navigation.Mention;
import org.ramify.dsl.ide.navigation.Mentions;
import org.ramify.dsl.ide.navigation.Rename;
import org.ramify.dsl.ide.navigation.Symbol;
import org.ramify.dsl.ide.text.Edit;
import org.ramify.dsl.ide.text.Folds;
import org.ramify.dsl.ide.text.Lines;
import org.ramify.dsl.ide.text.Span;
import org.ramify.dsl.ide.workspace.Place;
import org.ramify.dsl.ide.workspace.Snapshot;
import org.ramify.dsl.ide.workspace.Source;
import org.ramify.dsl.ide.workspace.Workspace;

/** Keeps the client's texts, and passes its requests on to the editor services. */
final class Documents implements TextDocumentService {
  private final Workspace workspace;
  private final Diagnostics diagnostics;
  private final Set<Path> roots;
  private volatile boolean snippets;

  Documents(Workspace workspace, Diagnostics diagnostics, Set<Path> roots) {
    this.workspace = workspace;
    this.diagnostics = diagnostics;
    this.roots = roots;
  }

  void allowSnippets(boolean allowed) {
    snippets = allowed;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams event) {
    TextDocumentItem document = event.getTextDocument();
    workspace.open(Protocol.path(document.getUri()), document::getText);
    diagnostics.watch(document.getUri());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams event) {
    Path file = path(event.getTextDocument());
    String text = workspace.texts().getOrDefault(file, "");
    for (TextDocumentContentChangeEvent change : event.getContentChanges()) {
      Span span =
          change.getRange() == null
              ? new Span(0, text.length())
              : span(change.getRange(), new Lines(text));
      text = Edit.apply(text, List.of(new Edit(span, change.getText())));
    }
    workspace.open(file, Suppliers.ofInstance(text));
    diagnostics.refresh(false);
  }

  @Override
  public void didSave(DidSaveTextDocumentParams event) {
    diagnostics.refresh(true);
  }

  @Override
  public void didClose(DidCloseTextDocumentParams event) {
    workspace.release(path(event.getTextDocument()));
    diagnostics.forget(event.getTextDocument().getUri());
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams request) {
    return atCursor(
        request,
        (snapshot, source, offset) -> {
          List<CompletionItem> items = new ArrayList<>();
          for (Proposal proposal : Completion.at(source, offset)) {
            items.add(Protocol.item(proposal, items.size(), source, snippets));
          }
          return Either.forRight(
              new CompletionList(items.size() >= Completion.MAX_PROPOSALS, items));
        });
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams request) {
    return atCursor(
        request,
        (snapshot, source, offset) ->
            org.ramify.dsl.ide.assist.Hover.at(source, offset)
                .map(hover -> Protocol.hover(hover, source.lines()))
                .orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams request) {
    return atCursor(
        request,
        (snapshot, source, offset) ->
            Either.forLeft(
                Mentions.at(source, offset)
                    .flatMap(mention -> Mentions.declaration(mention.target()))
                    .map(place -> location(place, snapshot))
                    .stream()
                    .toList()));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams request) {
    boolean withDeclaration =
        request.getContext() == null || request.getContext().isIncludeDeclaration();
    return atCursor(
        request,
        (snapshot, source, offset) -> {
          List<Place> places = new ArrayList<>();
          for (Mention mention : Mentions.at(source, offset).stream().toList()) {
            places.addAll(Mentions.everywhere(mention.target(), snapshot, foldersAround(source)));
            if (!withDeclaration) {
              Mentions.declaration(mention.target()).ifPresent(places::remove);
            }
          }
          return places.stream().map(place -> location(place, snapshot)).toList();
        });
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams request) {
    return atCursor(
        request,
        (snapshot, source, offset) ->
            Mentions.alike(source, offset).stream()
                .map(
                    mention ->
                        new DocumentHighlight(Protocol.range(mention.span(), source.lines())))
                .toList());
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams request) {
    return atCursor(
        request,
        (snapshot, source, offset) ->
            Either3.forFirst(Protocol.range(Rename.target(source, offset).span(), source.lines())));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams request) {
    return atCursor(
        request,
        (snapshot, source, offset) -> {
          Place cursor = new Place(source.file(), new Span(offset, offset));
          Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
          Rename.edits(snapshot, cursor, request.getNewName(), foldersAround(source))
              .forEach(
                  (file, edits) ->
                      changes.put(
                          diagnostics.uri(file),
                          Protocol.edits(edits, snapshot.source(file).lines())));
          return new WorkspaceEdit(changes);
        });
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams request) {
    return about(
        request.getTextDocument(),
        source ->
            Symbol.outline(source).stream()
                .map(
                    symbol ->
                        Either.<SymbolInformation, DocumentSymbol>forRight(
                            Protocol.symbol(symbol, source.lines())))
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams request) {
    return about(
        request.getTextDocument(), source -> Protocol.edits(Formatting.of(source), source.lines()));
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams request) {
    return about(
        request.getTextDocument(),
        source ->
            Folds.of(source.text()).stream()
                .map(
                    fold ->
                        new FoldingRange(
                            source.lines().lineAt(fold.offset()),
                            source.lines().lineAt(fold.end()) - 1))
                .filter(fold -> fold.getEndLine() > fold.getStartLine())
                .toList());
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams request) {
    return workspace.ask(
        snapshot -> Protocol.tokens(snapshot.text(path(request.getTextDocument()))));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams request) {
    return about(
        request.getTextDocument(),
        source -> {
          List<Either<Command, CodeAction>> actions = new ArrayList<>();
          for (Diagnostic diagnostic : request.getContext().getDiagnostics()) {
            if ("ramify".equals(diagnostic.getSource())) {
              Fixes.of(problem(diagnostic, source), source)
                  .forEach(fix -> actions.add(Either.forRight(action(fix, diagnostic, source))));
            }
          }
          return actions;
        });
  }

  private static Problem problem(Diagnostic diagnostic, Source source) {
    return new Problem(
        source.file(),
        span(diagnostic.getRange(), source.lines()),
        diagnostic.getRange().getStart().getLine() + 1,
        Finding.Severity.ERROR,
        diagnostic.getCode().getLeft(),
        diagnostic.getMessage().getLeft());
  }

  private CodeAction action(Fix fix, Diagnostic diagnostic, Source source) {
    CodeAction action = new CodeAction(fix.label());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(diagnostic));
    action.setEdit(
        new WorkspaceEdit(
            Map.of(
                diagnostics.uri(source.file()),
                Protocol.edits(List.of(fix.edit()), source.lines()))));
    return action;
  }

  private List<Path> foldersAround(Source source) {
    return Stream.concat(roots.stream(), Stream.of(source.file().getParent())).toList();
  }

  private Location location(Place place, Snapshot snapshot) {
    return new Location(
        diagnostics.uri(place.file()),
        Protocol.range(place.span(), snapshot.source(place.file()).lines()));
  }

  private <T> CompletableFuture<T> about(
      TextDocumentIdentifier document, Function<Source, T> question) {
    return workspace.ask(snapshot -> question.apply(snapshot.source(path(document))));
  }

  private <T> CompletableFuture<T> atCursor(
      TextDocumentPositionParams request, CursorQuestion<T> question) {
    return workspace.ask(
        snapshot -> {
          try {
            Source source = snapshot.source(path(request.getTextDocument()));
            return question.answer(
                snapshot, source, Protocol.offset(request.getPosition(), source.lines()));
          } catch (Rename.Refused | UncheckedIOException e) {
            throw new ResponseErrorException(
                new ResponseError(ResponseErrorCode.RequestFailed, FileErrors.describe(e), null));
          }
        });
  }

  private static Span span(Range range, Lines lines) {
    return new Span(
        Protocol.offset(range.getStart(), lines), Protocol.offset(range.getEnd(), lines));
  }

  private static Path path(TextDocumentIdentifier document) {
    return Protocol.path(document.getUri());
  }

  @FunctionalInterface
  private interface CursorQuestion<T> {
    T answer(Snapshot snapshot, Source source, int offset);
  }
}
