// @ts-nocheck
// Generated from TailspinParser.g4 by ANTLR 4.13.1

import * as antlr from "antlr4ng";
import { Token } from "antlr4ng";

// for running tests with parameters, TODO: discuss strategy for typed parameters in CI
// eslint-disable-next-line no-unused-vars
type int = number;

import type { Refiner } from '../refiner.js';

export class TailspinParser extends antlr.Parser {
    public static readonly KEY = 1;
    public static readonly RATIO = 2;
    public static readonly TAG = 3;
    public static readonly ORIGIN_TAG = 4;
    public static readonly SYMBOL_SET = 5;
    public static readonly COLLECT = 6;
    public static readonly BOUND_TICK = 7;
    public static readonly TO_SINK = 8;
    public static readonly TO_MATCHERS = 9;
    public static readonly TO_STATE = 10;
    public static readonly VARIABLE = 11;
    public static readonly ADD = 12;
    public static readonly SUBTRACT = 13;
    public static readonly MODULO = 14;
    public static readonly LOCAL_DATA = 15;
    public static readonly CONTRACT = 16;
    public static readonly PREFIX = 17;
    public static readonly FED_COMPOSER = 18;
    public static readonly LENS_OPEN = 19;
    public static readonly ENTRY_OPEN = 20;
    public static readonly SKIP_OPEN = 21;
    public static readonly ARRAY_OF = 22;
    public static readonly STRUCTURE_OF = 23;
    public static readonly PATTERN_ORIGIN = 24;
    public static readonly INTERPOLATION_CLOSE = 25;
    public static readonly BLANK = 26;
    public static readonly COMMENT = 27;
    public static readonly CORE_SYSTEM = 28;
    public static readonly INHERITED = 29;
    public static readonly STAND_ALONE = 30;
    public static readonly VOID = 31;
    public static readonly ASSERT = 32;
    public static readonly BY = 33;
    public static readonly COMPOSER = 34;
    public static readonly DATA = 35;
    public static readonly DEF = 36;
    public static readonly DO = 37;
    public static readonly EDGE = 38;
    public static readonly END = 39;
    public static readonly FROM = 40;
    public static readonly INCLUDE = 41;
    public static readonly LOCAL = 42;
    public static readonly MOD = 43;
    public static readonly MODIFIED = 44;
    public static readonly MODIFY = 45;
    public static readonly OPERATOR = 46;
    public static readonly OTHERWISE = 47;
    public static readonly PROCESSOR = 48;
    public static readonly PROGRAM = 49;
    public static readonly PROVIDED = 50;
    public static readonly RULE = 51;
    public static readonly SHADOWED = 52;
    public static readonly TEMPLATES = 53;
    public static readonly TEST = 54;
    public static readonly TYPESTATE = 55;
    public static readonly USE = 56;
    public static readonly WHEN = 57;
    public static readonly WITH = 58;
    public static readonly NAME = 59;
    public static readonly FIELD = 60;
    public static readonly MESSAGE = 61;
    public static readonly STATE = 62;
    public static readonly APPEND = 63;
    public static readonly PREPEND = 64;
    public static readonly INTEGER = 65;
    public static readonly FLOAT = 66;
    public static readonly QUOTED_KEY = 67;
    public static readonly UNIT = 68;
    public static readonly PAREN_OPEN = 69;
    public static readonly CONDITION_OPEN = 70;
    public static readonly PAREN_CLOSE = 71;
    public static readonly BRACKET_OPEN = 72;
    public static readonly INDEXES_OPEN = 73;
    public static readonly BRACKET_CLOSE = 74;
    public static readonly BRACE_OPEN = 75;
    public static readonly BRACE_CLOSE = 76;
    public static readonly ANGLE_OPEN = 77;
    public static readonly ANGLE_CLOSE = 78;
    public static readonly STRING_OPEN = 79;
    public static readonly BYTES_OPEN = 80;
    public static readonly SEMICOLON = 81;
    public static readonly AMPERSAND = 82;
    public static readonly ARROW = 83;
    public static readonly BACKSLASH = 84;
    public static readonly BANG = 85;
    public static readonly BAR = 86;
    public static readonly CARET = 87;
    public static readonly COLON = 88;
    public static readonly COMMA = 89;
    public static readonly DIVIDE = 90;
    public static readonly DOLLAR = 91;
    public static readonly DOTS = 92;
    public static readonly ELLIPSIS = 93;
    public static readonly EQUALS = 94;
    public static readonly HASH = 95;
    public static readonly MINUS = 96;
    public static readonly PLUS = 97;
    public static readonly QUESTION = 98;
    public static readonly SECTION = 99;
    public static readonly SLASH = 100;
    public static readonly STAR = 101;
    public static readonly TICK = 102;
    public static readonly TILDE = 103;
    public static readonly UNDERSCORE = 104;
    public static readonly STRAY = 105;
    public static readonly TEXT = 106;
    public static readonly CHARACTER_OPEN = 107;
    public static readonly INTERPOLATION_OPEN = 108;
    public static readonly STRING_CLOSE = 109;
    public static readonly HEX = 110;
    public static readonly BYTES_CLOSE = 111;
    public static readonly BYTES_BLANK = 112;
    public static readonly RULE_file = 0;
    public static readonly RULE_include = 1;
    public static readonly RULE_statement = 2;
    public static readonly RULE_definition = 3;
    public static readonly RULE_pipeline = 4;
    public static readonly RULE_sink = 5;
    public static readonly RULE_assignment = 6;
    public static readonly RULE_data = 7;
    public static readonly RULE_declaredType = 8;
    public static readonly RULE_members = 9;
    public static readonly RULE_routine = 10;
    public static readonly RULE_templates = 11;
    public static readonly RULE_operator = 12;
    public static readonly RULE_operand = 13;
    public static readonly RULE_processor = 14;
    public static readonly RULE_typestate = 15;
    public static readonly RULE_header = 16;
    public static readonly RULE_parameters = 17;
    public static readonly RULE_localTypes = 18;
    public static readonly RULE_localType = 19;
    public static readonly RULE_contracts = 20;
    public static readonly RULE_contract = 21;
    public static readonly RULE_ending = 22;
    public static readonly RULE_body = 23;
    public static readonly RULE_arm = 24;
    public static readonly RULE_block = 25;
    public static readonly RULE_test = 26;
    public static readonly RULE_modification = 27;
    public static readonly RULE_check = 28;
    public static readonly RULE_use = 29;
    public static readonly RULE_moduleUse = 30;
    public static readonly RULE_supply = 31;
    public static readonly RULE_inherited = 32;
    public static readonly RULE_shadowed = 33;
    public static readonly RULE_modified = 34;
    public static readonly RULE_loaded = 35;
    public static readonly RULE_provision = 36;
    public static readonly RULE_moduleName = 37;
    public static readonly RULE_flow = 38;
    public static readonly RULE_chain = 39;
    public static readonly RULE_toMatchers = 40;
    public static readonly RULE_stage = 41;
    public static readonly RULE_collector = 42;
    public static readonly RULE_streamGrouping = 43;
    public static readonly RULE_inline = 44;
    public static readonly RULE_indexes = 45;
    public static readonly RULE_inlineEnding = 46;
    public static readonly RULE_expression = 47;
    public static readonly RULE_rangeEnd = 48;
    public static readonly RULE_upperBound = 49;
    public static readonly RULE_scalar = 50;
    public static readonly RULE_tag = 51;
    public static readonly RULE_sum = 52;
    public static readonly RULE_addend = 53;
    public static readonly RULE_product = 54;
    public static readonly RULE_multiplicand = 55;
    public static readonly RULE_factor = 56;
    public static readonly RULE_sign = 57;
    public static readonly RULE_parenthesized = 58;
    public static readonly RULE_application = 59;
    public static readonly RULE_array = 60;
    public static readonly RULE_item = 61;
    public static readonly RULE_braces = 62;
    public static readonly RULE_relation = 63;
    public static readonly RULE_member = 64;
    public static readonly RULE_keyValue = 65;
    public static readonly RULE_bytes = 66;
    public static readonly RULE_bytesPart = 67;
    public static readonly RULE_symbol = 68;
    public static readonly RULE_setName = 69;
    public static readonly RULE_stringTemplate = 70;
    public static readonly RULE_quoted = 71;
    public static readonly RULE_stringPart = 72;
    public static readonly RULE_character = 73;
    public static readonly RULE_interpolation = 74;
    public static readonly RULE_source = 75;
    public static readonly RULE_read = 76;
    public static readonly RULE_variable = 77;
    public static readonly RULE_deletion = 78;
    public static readonly RULE_target = 79;
    public static readonly RULE_root = 80;
    public static readonly RULE_call = 81;
    public static readonly RULE_callRoot = 82;
    public static readonly RULE_suffixes = 83;
    public static readonly RULE_path = 84;
    public static readonly RULE_step = 85;
    public static readonly RULE_field = 86;
    public static readonly RULE_argumentList = 87;
    public static readonly RULE_argument = 88;
    public static readonly RULE_lensValue = 89;
    public static readonly RULE_lens = 90;
    public static readonly RULE_dimensions = 91;
    public static readonly RULE_dimension = 92;
    public static readonly RULE_index = 93;
    public static readonly RULE_indexList = 94;
    public static readonly RULE_projection = 95;
    public static readonly RULE_projected = 96;
    public static readonly RULE_grouping = 97;
    public static readonly RULE_collected = 98;
    public static readonly RULE_matcher = 99;
    public static readonly RULE_typeBound = 100;
    public static readonly RULE_alternative = 101;
    public static readonly RULE_condition = 102;
    public static readonly RULE_criterion = 103;
    public static readonly RULE_limits = 104;
    public static readonly RULE_upTo = 105;
    public static readonly RULE_typeName = 106;
    public static readonly RULE_fields = 107;
    public static readonly RULE_fieldPattern = 108;
    public static readonly RULE_elements = 109;
    public static readonly RULE_length = 110;
    public static readonly RULE_content = 111;
    public static readonly RULE_run = 112;
    public static readonly RULE_multiplier = 113;
    public static readonly RULE_composer = 114;
    public static readonly RULE_namedPattern = 115;
    public static readonly RULE_pattern = 116;
    public static readonly RULE_laterComponent = 117;
    public static readonly RULE_component = 118;
    public static readonly RULE_entryValue = 119;
    public static readonly RULE_arrayOf = 120;
    public static readonly RULE_structureOf = 121;
    public static readonly RULE_skips = 122;
    public static readonly RULE_trailers = 123;
    public static readonly RULE_trailer = 124;
    public static readonly RULE_skipped = 125;
    public static readonly RULE_skippedPart = 126;
    public static readonly RULE_capture = 127;
    public static readonly RULE_tokenMatcher = 128;
    public static readonly RULE_choice = 129;
    public static readonly RULE_key = 130;
    public static readonly RULE_keyName = 131;
    public static readonly RULE_qualifier = 132;
    public static readonly RULE_name = 133;
    public static readonly RULE_plainName = 134;

    public static readonly literalNames = [
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, null, null, null, null, null, 
        null, null, null, null, null, null, "'core-system/'", "'inherited'", 
        "'stand-alone'", "'VOID'", "'assert'", "'by'", "'composer'", "'data'", 
        "'def'", "'do'", null, "'end'", "'from'", "'include'", "'local'", 
        "'mod'", "'modified'", "'modify'", "'operator'", "'otherwise'", 
        "'processor'", "'program'", "'provided'", "'rule'", "'shadowed'", 
        null, "'test'", "'state'", "'use'", "'when'", "'with'", null, null, 
        null, null, null, null, null, null, null, null, "'('", "'?('", "')'", 
        "'['", null, "']'", "'{'", "'}'", "'<'", "'>'", null, "'[x'", "';'", 
        "'&'", "'->'", "'\\'", "'!'", "'|'", "'^'", "':'", "','", "'~/'", 
        "'$'", "'..'", "'...'", "'='", "'#'", "'-'", "'+'", "'?'", "'\\u00A7'", 
        "'/'", "'*'", "'\\u00B4'", "'~'", "'_'", null, null, "'$#'", null, 
        null, null, "'x]'"
    ];

    public static readonly symbolicNames = [
        null, "KEY", "RATIO", "TAG", "ORIGIN_TAG", "SYMBOL_SET", "COLLECT", 
        "BOUND_TICK", "TO_SINK", "TO_MATCHERS", "TO_STATE", "VARIABLE", 
        "ADD", "SUBTRACT", "MODULO", "LOCAL_DATA", "CONTRACT", "PREFIX", 
        "FED_COMPOSER", "LENS_OPEN", "ENTRY_OPEN", "SKIP_OPEN", "ARRAY_OF", 
        "STRUCTURE_OF", "PATTERN_ORIGIN", "INTERPOLATION_CLOSE", "BLANK", 
        "COMMENT", "CORE_SYSTEM", "INHERITED", "STAND_ALONE", "VOID", "ASSERT", 
        "BY", "COMPOSER", "DATA", "DEF", "DO", "EDGE", "END", "FROM", "INCLUDE", 
        "LOCAL", "MOD", "MODIFIED", "MODIFY", "OPERATOR", "OTHERWISE", "PROCESSOR", 
        "PROGRAM", "PROVIDED", "RULE", "SHADOWED", "TEMPLATES", "TEST", 
        "TYPESTATE", "USE", "WHEN", "WITH", "NAME", "FIELD", "MESSAGE", 
        "STATE", "APPEND", "PREPEND", "INTEGER", "FLOAT", "QUOTED_KEY", 
        "UNIT", "PAREN_OPEN", "CONDITION_OPEN", "PAREN_CLOSE", "BRACKET_OPEN", 
        "INDEXES_OPEN", "BRACKET_CLOSE", "BRACE_OPEN", "BRACE_CLOSE", "ANGLE_OPEN", 
        "ANGLE_CLOSE", "STRING_OPEN", "BYTES_OPEN", "SEMICOLON", "AMPERSAND", 
        "ARROW", "BACKSLASH", "BANG", "BAR", "CARET", "COLON", "COMMA", 
        "DIVIDE", "DOLLAR", "DOTS", "ELLIPSIS", "EQUALS", "HASH", "MINUS", 
        "PLUS", "QUESTION", "SECTION", "SLASH", "STAR", "TICK", "TILDE", 
        "UNDERSCORE", "STRAY", "TEXT", "CHARACTER_OPEN", "INTERPOLATION_OPEN", 
        "STRING_CLOSE", "HEX", "BYTES_CLOSE", "BYTES_BLANK"
    ];
    public static readonly ruleNames = [
        "file", "include", "statement", "definition", "pipeline", "sink", 
        "assignment", "data", "declaredType", "members", "routine", "templates", 
        "operator", "operand", "processor", "typestate", "header", "parameters", 
        "localTypes", "localType", "contracts", "contract", "ending", "body", 
        "arm", "block", "test", "modification", "check", "use", "moduleUse", 
        "supply", "inherited", "shadowed", "modified", "loaded", "provision", 
        "moduleName", "flow", "chain", "toMatchers", "stage", "collector", 
        "streamGrouping", "inline", "indexes", "inlineEnding", "expression", 
        "rangeEnd", "upperBound", "scalar", "tag", "sum", "addend", "product", 
        "multiplicand", "factor", "sign", "parenthesized", "application", 
        "array", "item", "braces", "relation", "member", "keyValue", "bytes", 
        "bytesPart", "symbol", "setName", "stringTemplate", "quoted", "stringPart", 
        "character", "interpolation", "source", "read", "variable", "deletion", 
        "target", "root", "call", "callRoot", "suffixes", "path", "step", 
        "field", "argumentList", "argument", "lensValue", "lens", "dimensions", 
        "dimension", "index", "indexList", "projection", "projected", "grouping", 
        "collected", "matcher", "typeBound", "alternative", "condition", 
        "criterion", "limits", "upTo", "typeName", "fields", "fieldPattern", 
        "elements", "length", "content", "run", "multiplier", "composer", 
        "namedPattern", "pattern", "laterComponent", "component", "entryValue", 
        "arrayOf", "structureOf", "skips", "trailers", "trailer", "skipped", 
        "skippedPart", "capture", "tokenMatcher", "choice", "key", "keyName", 
        "qualifier", "name", "plainName",
    ];

    public get grammarFileName(): string { return "TailspinParser.g4"; }
    public get literalNames(): (string | null)[] { return TailspinParser.literalNames; }
    public get symbolicNames(): (string | null)[] { return TailspinParser.symbolicNames; }
    public get ruleNames(): string[] { return TailspinParser.ruleNames; }
    public get serializedATN(): number[] { return TailspinParser._serializedATN; }

    protected createFailedPredicateException(predicate?: string, message?: string): antlr.FailedPredicateException {
        return new antlr.FailedPredicateException(this, predicate, message);
    }

    public refiner!: Refiner;
    public constructor(input: antlr.TokenStream) {
        super(input);
    }
    public file(): FileContext {
        let localContext = new FileContext(this.context, this.state);
        this.enterRule(localContext, 0, TailspinParser.RULE_file);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 273;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 56) {
                {
                {
                this.state = 270;
                this.use();
                }
                }
                this.state = 275;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 279;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 41) {
                {
                {
                this.state = 276;
                this.include();
                }
                }
                this.state = 281;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 285;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while ((((_la) & ~0x1F) === 0 && ((1 << _la) & 262184) !== 0) || ((((_la - 34)) & ~0x1F) === 0 && ((1 << (_la - 34)) & 4028125207) !== 0) || ((((_la - 66)) & ~0x1F) === 0 && ((1 << (_la - 66)) & 3256902217) !== 0) || _la === 99 || _la === 104) {
                {
                {
                this.state = 282;
                this.statement();
                }
                }
                this.state = 287;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 288;
            this.match(TailspinParser.EOF);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public include(): IncludeContext {
        let localContext = new IncludeContext(this.context, this.state);
        this.enterRule(localContext, 2, TailspinParser.RULE_include);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 290;
            this.match(TailspinParser.INCLUDE);
            this.state = 291;
            this.quoted();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public statement(): StatementContext {
        let localContext = new StatementContext(this.context, this.state);
        this.enterRule(localContext, 4, TailspinParser.RULE_statement);
        try {
            this.state = 299;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.DEF:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 293;
                this.definition();
                }
                break;
            case TailspinParser.DATA:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 294;
                this.data();
                }
                break;
            case TailspinParser.FED_COMPOSER:
            case TailspinParser.COMPOSER:
            case TailspinParser.OPERATOR:
            case TailspinParser.PROCESSOR:
            case TailspinParser.TEMPLATES:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 295;
                this.routine();
                }
                break;
            case TailspinParser.TEST:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 296;
                this.test();
                }
                break;
            case TailspinParser.STATE:
            case TailspinParser.APPEND:
            case TailspinParser.PREPEND:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 297;
                this.assignment();
                }
                break;
            case TailspinParser.TAG:
            case TailspinParser.SYMBOL_SET:
            case TailspinParser.EDGE:
            case TailspinParser.INTEGER:
            case TailspinParser.FLOAT:
            case TailspinParser.PAREN_OPEN:
            case TailspinParser.BRACKET_OPEN:
            case TailspinParser.BRACE_OPEN:
            case TailspinParser.STRING_OPEN:
            case TailspinParser.BYTES_OPEN:
            case TailspinParser.CARET:
            case TailspinParser.DOLLAR:
            case TailspinParser.MINUS:
            case TailspinParser.PLUS:
            case TailspinParser.SECTION:
            case TailspinParser.UNDERSCORE:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 298;
                this.pipeline();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public definition(): DefinitionContext {
        let localContext = new DefinitionContext(this.context, this.state);
        this.enterRule(localContext, 6, TailspinParser.RULE_definition);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 301;
            this.match(TailspinParser.DEF);
            this.state = 302;
            this.match(TailspinParser.KEY);
            this.state = 303;
            this.match(TailspinParser.COLON);
            this.state = 304;
            this.flow();
            this.state = 305;
            this.match(TailspinParser.SEMICOLON);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public pipeline(): PipelineContext {
        let localContext = new PipelineContext(this.context, this.state);
        this.enterRule(localContext, 8, TailspinParser.RULE_pipeline);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 307;
            this.chain();
            this.state = 313;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.BANG:
                {
                this.state = 308;
                this.match(TailspinParser.BANG);
                }
                break;
            case TailspinParser.TO_MATCHERS:
                {
                this.state = 309;
                this.toMatchers();
                }
                break;
            case TailspinParser.TO_SINK:
                {
                this.state = 310;
                this.sink();
                }
                break;
            case TailspinParser.TO_STATE:
                {
                this.state = 311;
                this.match(TailspinParser.TO_STATE);
                this.state = 312;
                this.assignment();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public sink(): SinkContext {
        let localContext = new SinkContext(this.context, this.state);
        this.enterRule(localContext, 10, TailspinParser.RULE_sink);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 315;
            this.match(TailspinParser.TO_SINK);
            this.state = 316;
            this.match(TailspinParser.BANG);
            this.state = 319;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.ASSERT:
            case TailspinParser.BY:
            case TailspinParser.COMPOSER:
            case TailspinParser.DATA:
            case TailspinParser.DEF:
            case TailspinParser.DO:
            case TailspinParser.EDGE:
            case TailspinParser.END:
            case TailspinParser.FROM:
            case TailspinParser.INCLUDE:
            case TailspinParser.LOCAL:
            case TailspinParser.MOD:
            case TailspinParser.MODIFIED:
            case TailspinParser.MODIFY:
            case TailspinParser.OPERATOR:
            case TailspinParser.OTHERWISE:
            case TailspinParser.PROCESSOR:
            case TailspinParser.PROGRAM:
            case TailspinParser.PROVIDED:
            case TailspinParser.RULE:
            case TailspinParser.SHADOWED:
            case TailspinParser.TEMPLATES:
            case TailspinParser.TEST:
            case TailspinParser.TYPESTATE:
            case TailspinParser.USE:
            case TailspinParser.WHEN:
            case TailspinParser.WITH:
            case TailspinParser.NAME:
            case TailspinParser.STATE:
                {
                this.state = 317;
                this.target();
                }
                break;
            case TailspinParser.VOID:
                {
                this.state = 318;
                this.match(TailspinParser.VOID);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public assignment(): AssignmentContext {
        let localContext = new AssignmentContext(this.context, this.state);
        this.enterRule(localContext, 12, TailspinParser.RULE_assignment);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 321;
            _la = this.tokenStream.LA(1);
            if(!(((((_la - 62)) & ~0x1F) === 0 && ((1 << (_la - 62)) & 7) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            this.state = 322;
            this.path();
            this.state = 323;
            this.match(TailspinParser.COLON);
            this.state = 324;
            this.flow();
            this.state = 325;
            this.match(TailspinParser.SEMICOLON);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public data(): DataContext {
        let localContext = new DataContext(this.context, this.state);
        this.enterRule(localContext, 14, TailspinParser.RULE_data);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 327;
            this.match(TailspinParser.DATA);
            this.state = 328;
            this.declaredType();
            this.state = 333;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 89) {
                {
                {
                this.state = 329;
                this.match(TailspinParser.COMMA);
                this.state = 330;
                this.declaredType();
                }
                }
                this.state = 335;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public declaredType(): DeclaredTypeContext {
        let localContext = new DeclaredTypeContext(this.context, this.state);
        this.enterRule(localContext, 16, TailspinParser.RULE_declaredType);
        try {
            this.state = 348;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.ASSERT:
            case TailspinParser.BY:
            case TailspinParser.COMPOSER:
            case TailspinParser.DATA:
            case TailspinParser.DEF:
            case TailspinParser.DO:
            case TailspinParser.EDGE:
            case TailspinParser.END:
            case TailspinParser.FROM:
            case TailspinParser.INCLUDE:
            case TailspinParser.LOCAL:
            case TailspinParser.MOD:
            case TailspinParser.MODIFIED:
            case TailspinParser.MODIFY:
            case TailspinParser.OPERATOR:
            case TailspinParser.OTHERWISE:
            case TailspinParser.PROCESSOR:
            case TailspinParser.PROGRAM:
            case TailspinParser.PROVIDED:
            case TailspinParser.RULE:
            case TailspinParser.SHADOWED:
            case TailspinParser.TEMPLATES:
            case TailspinParser.TEST:
            case TailspinParser.TYPESTATE:
            case TailspinParser.USE:
            case TailspinParser.WHEN:
            case TailspinParser.WITH:
            case TailspinParser.NAME:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 336;
                this.name();
                this.state = 343;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TailspinParser.ANGLE_OPEN:
                    {
                    this.state = 337;
                    this.matcher();
                    }
                    break;
                case TailspinParser.HASH:
                    {
                    this.state = 338;
                    this.match(TailspinParser.HASH);
                    this.state = 339;
                    this.match(TailspinParser.BRACE_OPEN);
                    this.state = 340;
                    this.members();
                    this.state = 341;
                    this.match(TailspinParser.BRACE_CLOSE);
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            case TailspinParser.STRING_OPEN:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 345;
                this.quoted();
                this.state = 346;
                this.matcher();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public members(): MembersContext {
        let localContext = new MembersContext(this.context, this.state);
        this.enterRule(localContext, 18, TailspinParser.RULE_members);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 350;
            this.name();
            this.state = 355;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 89) {
                {
                {
                this.state = 351;
                this.match(TailspinParser.COMMA);
                this.state = 352;
                this.name();
                }
                }
                this.state = 357;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public routine(): RoutineContext {
        let localContext = new RoutineContext(this.context, this.state);
        this.enterRule(localContext, 20, TailspinParser.RULE_routine);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.refiner.atRoutine();
            this.state = 363;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.TEMPLATES:
                {
                this.state = 359;
                this.templates();
                }
                break;
            case TailspinParser.OPERATOR:
                {
                this.state = 360;
                this.operator();
                }
                break;
            case TailspinParser.PROCESSOR:
                {
                this.state = 361;
                this.processor();
                }
                break;
            case TailspinParser.FED_COMPOSER:
            case TailspinParser.COMPOSER:
                {
                this.state = 362;
                this.composer();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public templates(): TemplatesContext {
        let localContext = new TemplatesContext(this.context, this.state);
        this.enterRule(localContext, 22, TailspinParser.RULE_templates);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 365;
            this.match(TailspinParser.TEMPLATES);
            this.state = 366;
            this.header();
            this.state = 367;
            this.contracts();
            this.state = 368;
            this.body();
            this.state = 369;
            this.ending();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public operator(): OperatorContext {
        let localContext = new OperatorContext(this.context, this.state);
        this.enterRule(localContext, 24, TailspinParser.RULE_operator);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 371;
            this.match(TailspinParser.OPERATOR);
            this.state = 372;
            this.match(TailspinParser.PAREN_OPEN);
            this.state = 373;
            this.operand();
            this.state = 374;
            this.name();
            this.state = 376;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 82) {
                {
                this.state = 375;
                this.parameters();
                }
            }

            this.state = 378;
            this.operand();
            this.state = 379;
            this.match(TailspinParser.PAREN_CLOSE);
            this.state = 380;
            this.localTypes();
            this.state = 381;
            this.contracts();
            this.state = 382;
            this.body();
            this.state = 383;
            this.ending();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public operand(): OperandContext {
        let localContext = new OperandContext(this.context, this.state);
        this.enterRule(localContext, 26, TailspinParser.RULE_operand);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 385;
            this.name();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public processor(): ProcessorContext {
        let localContext = new ProcessorContext(this.context, this.state);
        this.enterRule(localContext, 28, TailspinParser.RULE_processor);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 387;
            this.match(TailspinParser.PROCESSOR);
            this.state = 388;
            this.header();
            this.state = 389;
            this.block();
            this.state = 393;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 55) {
                {
                {
                this.state = 390;
                this.typestate();
                }
                }
                this.state = 395;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 396;
            this.ending();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public typestate(): TypestateContext {
        let localContext = new TypestateContext(this.context, this.state);
        this.enterRule(localContext, 30, TailspinParser.RULE_typestate);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 398;
            this.match(TailspinParser.TYPESTATE);
            this.state = 399;
            this.name();
            this.state = 403;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 18 || ((((_la - 34)) & ~0x1F) === 0 && ((1 << (_la - 34)) & 544769) !== 0)) {
                {
                {
                this.state = 400;
                this.routine();
                }
                }
                this.state = 405;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 406;
            this.ending();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public header(): HeaderContext {
        let localContext = new HeaderContext(this.context, this.state);
        this.enterRule(localContext, 32, TailspinParser.RULE_header);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 408;
            this.name();
            this.state = 410;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 82) {
                {
                this.state = 409;
                this.parameters();
                }
            }

            this.state = 412;
            this.localTypes();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public parameters(): ParametersContext {
        let localContext = new ParametersContext(this.context, this.state);
        this.enterRule(localContext, 34, TailspinParser.RULE_parameters);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 414;
            this.match(TailspinParser.AMPERSAND);
            this.state = 415;
            this.match(TailspinParser.BRACE_OPEN);
            this.state = 420;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            do {
                {
                {
                this.state = 416;
                this.key();
                this.state = 418;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 89) {
                    {
                    this.state = 417;
                    this.match(TailspinParser.COMMA);
                    }
                }

                }
                }
                this.state = 422;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            } while (_la === 1);
            this.state = 424;
            this.match(TailspinParser.BRACE_CLOSE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public localTypes(): LocalTypesContext {
        let localContext = new LocalTypesContext(this.context, this.state);
        this.enterRule(localContext, 36, TailspinParser.RULE_localTypes);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.refiner.atLocalTypes();
            this.state = 438;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 15) {
                {
                this.state = 427;
                this.match(TailspinParser.LOCAL_DATA);
                this.state = 428;
                this.localType();
                this.state = 433;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 89) {
                    {
                    {
                    this.state = 429;
                    this.match(TailspinParser.COMMA);
                    this.state = 430;
                    this.localType();
                    }
                    }
                    this.state = 435;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                this.state = 436;
                this.match(TailspinParser.LOCAL);
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public localType(): LocalTypeContext {
        let localContext = new LocalTypeContext(this.context, this.state);
        this.enterRule(localContext, 38, TailspinParser.RULE_localType);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 442;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.ASSERT:
            case TailspinParser.BY:
            case TailspinParser.COMPOSER:
            case TailspinParser.DATA:
            case TailspinParser.DEF:
            case TailspinParser.DO:
            case TailspinParser.EDGE:
            case TailspinParser.END:
            case TailspinParser.FROM:
            case TailspinParser.INCLUDE:
            case TailspinParser.LOCAL:
            case TailspinParser.MOD:
            case TailspinParser.MODIFIED:
            case TailspinParser.MODIFY:
            case TailspinParser.OPERATOR:
            case TailspinParser.OTHERWISE:
            case TailspinParser.PROCESSOR:
            case TailspinParser.PROGRAM:
            case TailspinParser.PROVIDED:
            case TailspinParser.RULE:
            case TailspinParser.SHADOWED:
            case TailspinParser.TEMPLATES:
            case TailspinParser.TEST:
            case TailspinParser.TYPESTATE:
            case TailspinParser.USE:
            case TailspinParser.WHEN:
            case TailspinParser.WITH:
            case TailspinParser.NAME:
                {
                this.state = 440;
                this.name();
                }
                break;
            case TailspinParser.STRING_OPEN:
                {
                this.state = 441;
                this.quoted();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.state = 445;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 77) {
                {
                this.state = 444;
                this.matcher();
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public contracts(): ContractsContext {
        let localContext = new ContractsContext(this.context, this.state);
        this.enterRule(localContext, 40, TailspinParser.RULE_contracts);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.refiner.atContract();
            this.state = 453;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 16) {
                {
                {
                this.state = 448;
                this.contract();
                this.refiner.atContract();
                }
                }
                this.state = 455;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public contract(): ContractContext {
        let localContext = new ContractContext(this.context, this.state);
        this.enterRule(localContext, 42, TailspinParser.RULE_contract);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 456;
            this.match(TailspinParser.CONTRACT);
            this.state = 457;
            this.matcher();
            this.state = 458;
            this.localTypes();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public ending(): EndingContext {
        let localContext = new EndingContext(this.context, this.state);
        this.enterRule(localContext, 44, TailspinParser.RULE_ending);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 460;
            this.match(TailspinParser.END);
            this.state = 461;
            this.name();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public body(): BodyContext {
        let localContext = new BodyContext(this.context, this.state);
        this.enterRule(localContext, 46, TailspinParser.RULE_body);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 465;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.TAG:
            case TailspinParser.SYMBOL_SET:
            case TailspinParser.FED_COMPOSER:
            case TailspinParser.COMPOSER:
            case TailspinParser.DATA:
            case TailspinParser.DEF:
            case TailspinParser.EDGE:
            case TailspinParser.OPERATOR:
            case TailspinParser.PROCESSOR:
            case TailspinParser.TEMPLATES:
            case TailspinParser.TEST:
            case TailspinParser.STATE:
            case TailspinParser.APPEND:
            case TailspinParser.PREPEND:
            case TailspinParser.INTEGER:
            case TailspinParser.FLOAT:
            case TailspinParser.PAREN_OPEN:
            case TailspinParser.BRACKET_OPEN:
            case TailspinParser.BRACE_OPEN:
            case TailspinParser.STRING_OPEN:
            case TailspinParser.BYTES_OPEN:
            case TailspinParser.BANG:
            case TailspinParser.CARET:
            case TailspinParser.DOLLAR:
            case TailspinParser.MINUS:
            case TailspinParser.PLUS:
            case TailspinParser.SECTION:
            case TailspinParser.UNDERSCORE:
                {
                this.state = 463;
                this.block();
                }
                break;
            case TailspinParser.OTHERWISE:
            case TailspinParser.WHEN:
            case TailspinParser.ANGLE_OPEN:
                {
                this.state = 464;
                this.arm();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.state = 470;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (((((_la - 47)) & ~0x1F) === 0 && ((1 << (_la - 47)) & 1073742849) !== 0)) {
                {
                {
                this.state = 467;
                this.arm();
                }
                }
                this.state = 472;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public arm(): ArmContext {
        let localContext = new ArmContext(this.context, this.state);
        this.enterRule(localContext, 48, TailspinParser.RULE_arm);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 481;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.WHEN:
            case TailspinParser.ANGLE_OPEN:
                {
                this.state = 474;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 57) {
                    {
                    this.state = 473;
                    this.match(TailspinParser.WHEN);
                    }
                }

                this.state = 476;
                this.matcher();
                this.state = 478;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 37) {
                    {
                    this.state = 477;
                    this.match(TailspinParser.DO);
                    }
                }

                }
                break;
            case TailspinParser.OTHERWISE:
                {
                this.state = 480;
                this.match(TailspinParser.OTHERWISE);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.state = 483;
            this.block();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public block(): BlockContext {
        let localContext = new BlockContext(this.context, this.state);
        this.enterRule(localContext, 50, TailspinParser.RULE_block);
        let _la: number;
        try {
            this.state = 492;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.TAG:
            case TailspinParser.SYMBOL_SET:
            case TailspinParser.FED_COMPOSER:
            case TailspinParser.COMPOSER:
            case TailspinParser.DATA:
            case TailspinParser.DEF:
            case TailspinParser.EDGE:
            case TailspinParser.OPERATOR:
            case TailspinParser.PROCESSOR:
            case TailspinParser.TEMPLATES:
            case TailspinParser.TEST:
            case TailspinParser.STATE:
            case TailspinParser.APPEND:
            case TailspinParser.PREPEND:
            case TailspinParser.INTEGER:
            case TailspinParser.FLOAT:
            case TailspinParser.PAREN_OPEN:
            case TailspinParser.BRACKET_OPEN:
            case TailspinParser.BRACE_OPEN:
            case TailspinParser.STRING_OPEN:
            case TailspinParser.BYTES_OPEN:
            case TailspinParser.CARET:
            case TailspinParser.DOLLAR:
            case TailspinParser.MINUS:
            case TailspinParser.PLUS:
            case TailspinParser.SECTION:
            case TailspinParser.UNDERSCORE:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 486;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                do {
                    {
                    {
                    this.state = 485;
                    this.statement();
                    }
                    }
                    this.state = 488;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                } while ((((_la) & ~0x1F) === 0 && ((1 << _la) & 262184) !== 0) || ((((_la - 34)) & ~0x1F) === 0 && ((1 << (_la - 34)) & 4028125207) !== 0) || ((((_la - 66)) & ~0x1F) === 0 && ((1 << (_la - 66)) & 3256902217) !== 0) || _la === 99 || _la === 104);
                }
                break;
            case TailspinParser.BANG:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 490;
                this.match(TailspinParser.BANG);
                this.state = 491;
                this.match(TailspinParser.VOID);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public test(): TestContext {
        let localContext = new TestContext(this.context, this.state);
        this.enterRule(localContext, 52, TailspinParser.RULE_test);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 494;
            this.match(TailspinParser.TEST);
            this.state = 495;
            this.quoted();
            this.state = 499;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 56) {
                {
                {
                this.state = 496;
                this.use();
                }
                }
                this.state = 501;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 503;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 45) {
                {
                this.state = 502;
                this.modification();
                }
            }

            this.state = 506;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            do {
                {
                {
                this.state = 505;
                this.check();
                }
                }
                this.state = 508;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            } while ((((_la) & ~0x1F) === 0 && ((1 << _la) & 262184) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 3227598941) !== 0) || ((((_la - 64)) & ~0x1F) === 0 && ((1 << (_la - 64)) & 142706983) !== 0) || ((((_la - 96)) & ~0x1F) === 0 && ((1 << (_la - 96)) & 267) !== 0));
            this.state = 510;
            this.match(TailspinParser.END);
            this.state = 511;
            this.quoted();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public modification(): ModificationContext {
        let localContext = new ModificationContext(this.context, this.state);
        this.enterRule(localContext, 54, TailspinParser.RULE_modification);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 513;
            this.match(TailspinParser.MODIFY);
            this.state = 514;
            this.match(TailspinParser.PROGRAM);
            this.state = 516;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            do {
                {
                {
                this.state = 515;
                this.statement();
                }
                }
                this.state = 518;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            } while ((((_la) & ~0x1F) === 0 && ((1 << _la) & 262184) !== 0) || ((((_la - 34)) & ~0x1F) === 0 && ((1 << (_la - 34)) & 4028125207) !== 0) || ((((_la - 66)) & ~0x1F) === 0 && ((1 << (_la - 66)) & 3256902217) !== 0) || _la === 99 || _la === 104);
            this.state = 520;
            this.match(TailspinParser.END);
            this.state = 521;
            this.match(TailspinParser.PROGRAM);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public check(): CheckContext {
        let localContext = new CheckContext(this.context, this.state);
        this.enterRule(localContext, 56, TailspinParser.RULE_check);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 526;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while ((((_la) & ~0x1F) === 0 && ((1 << _la) & 262184) !== 0) || ((((_la - 34)) & ~0x1F) === 0 && ((1 << (_la - 34)) & 4028125207) !== 0) || ((((_la - 66)) & ~0x1F) === 0 && ((1 << (_la - 66)) & 3256902217) !== 0) || _la === 99 || _la === 104) {
                {
                {
                this.state = 523;
                this.statement();
                }
                }
                this.state = 528;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 529;
            this.match(TailspinParser.ASSERT);
            this.state = 530;
            this.chain();
            this.state = 531;
            this.matcher();
            this.state = 532;
            this.quoted();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public use(): UseContext {
        let localContext = new UseContext(this.context, this.state);
        this.enterRule(localContext, 58, TailspinParser.RULE_use);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 534;
            this.match(TailspinParser.USE);
            this.refiner.atModule();
            this.state = 536;
            this.moduleUse();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public moduleUse(): ModuleUseContext {
        let localContext = new ModuleUseContext(this.context, this.state);
        this.enterRule(localContext, 60, TailspinParser.RULE_moduleUse);
        try {
            this.state = 545;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.PREFIX:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 538;
                this.match(TailspinParser.PREFIX);
                this.state = 542;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TailspinParser.INHERITED:
                    {
                    this.state = 539;
                    this.inherited();
                    }
                    break;
                case TailspinParser.FROM:
                    {
                    this.state = 540;
                    this.match(TailspinParser.FROM);
                    this.state = 541;
                    this.supply();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            case TailspinParser.MODIFIED:
            case TailspinParser.SHADOWED:
            case TailspinParser.STRING_OPEN:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 544;
                this.supply();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public supply(): SupplyContext {
        let localContext = new SupplyContext(this.context, this.state);
        this.enterRule(localContext, 62, TailspinParser.RULE_supply);
        try {
            this.state = 550;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.SHADOWED:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 547;
                this.shadowed();
                }
                break;
            case TailspinParser.MODIFIED:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 548;
                this.modified();
                }
                break;
            case TailspinParser.STRING_OPEN:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 549;
                this.loaded();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public inherited(): InheritedContext {
        let localContext = new InheritedContext(this.context, this.state);
        this.enterRule(localContext, 64, TailspinParser.RULE_inherited);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 552;
            this.match(TailspinParser.INHERITED);
            this.state = 555;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 40) {
                {
                this.state = 553;
                this.match(TailspinParser.FROM);
                this.state = 554;
                this.moduleName();
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public shadowed(): ShadowedContext {
        let localContext = new ShadowedContext(this.context, this.state);
        this.enterRule(localContext, 66, TailspinParser.RULE_shadowed);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 557;
            this.match(TailspinParser.SHADOWED);
            this.state = 558;
            this.moduleName();
            this.state = 560;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 58) {
                {
                this.state = 559;
                this.provision();
                }
            }

            this.state = 563;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            do {
                {
                {
                this.state = 562;
                this.statement();
                }
                }
                this.state = 565;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            } while ((((_la) & ~0x1F) === 0 && ((1 << _la) & 262184) !== 0) || ((((_la - 34)) & ~0x1F) === 0 && ((1 << (_la - 34)) & 4028125207) !== 0) || ((((_la - 66)) & ~0x1F) === 0 && ((1 << (_la - 66)) & 3256902217) !== 0) || _la === 99 || _la === 104);
            this.state = 567;
            this.match(TailspinParser.END);
            this.state = 568;
            this.moduleName();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public modified(): ModifiedContext {
        let localContext = new ModifiedContext(this.context, this.state);
        this.enterRule(localContext, 68, TailspinParser.RULE_modified);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 570;
            this.match(TailspinParser.MODIFIED);
            this.state = 571;
            this.quoted();
            this.state = 573;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 58) {
                {
                this.state = 572;
                this.provision();
                }
            }

            this.state = 576;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            do {
                {
                {
                this.state = 575;
                this.statement();
                }
                }
                this.state = 578;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            } while ((((_la) & ~0x1F) === 0 && ((1 << _la) & 262184) !== 0) || ((((_la - 34)) & ~0x1F) === 0 && ((1 << (_la - 34)) & 4028125207) !== 0) || ((((_la - 66)) & ~0x1F) === 0 && ((1 << (_la - 66)) & 3256902217) !== 0) || _la === 99 || _la === 104);
            this.state = 580;
            this.match(TailspinParser.END);
            this.state = 581;
            this.quoted();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public loaded(): LoadedContext {
        let localContext = new LoadedContext(this.context, this.state);
        this.enterRule(localContext, 70, TailspinParser.RULE_loaded);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 583;
            this.quoted();
            this.state = 586;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.STAND_ALONE:
                {
                this.state = 584;
                this.match(TailspinParser.STAND_ALONE);
                }
                break;
            case TailspinParser.WITH:
                {
                this.state = 585;
                this.provision();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public provision(): ProvisionContext {
        let localContext = new ProvisionContext(this.context, this.state);
        this.enterRule(localContext, 72, TailspinParser.RULE_provision);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 588;
            this.match(TailspinParser.WITH);
            this.refiner.atModule();
            this.state = 593;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            do {
                {
                {
                this.state = 590;
                this.moduleUse();
                this.refiner.atModule();
                }
                }
                this.state = 595;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            } while (_la === 17 || _la === 44 || _la === 52 || _la === 79);
            this.state = 597;
            this.match(TailspinParser.PROVIDED);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public moduleName(): ModuleNameContext {
        let localContext = new ModuleNameContext(this.context, this.state);
        this.enterRule(localContext, 74, TailspinParser.RULE_moduleName);
        try {
            this.state = 601;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.ASSERT:
            case TailspinParser.BY:
            case TailspinParser.COMPOSER:
            case TailspinParser.DATA:
            case TailspinParser.DEF:
            case TailspinParser.DO:
            case TailspinParser.EDGE:
            case TailspinParser.END:
            case TailspinParser.FROM:
            case TailspinParser.INCLUDE:
            case TailspinParser.LOCAL:
            case TailspinParser.MOD:
            case TailspinParser.MODIFIED:
            case TailspinParser.MODIFY:
            case TailspinParser.OPERATOR:
            case TailspinParser.OTHERWISE:
            case TailspinParser.PROCESSOR:
            case TailspinParser.PROGRAM:
            case TailspinParser.PROVIDED:
            case TailspinParser.RULE:
            case TailspinParser.SHADOWED:
            case TailspinParser.TEMPLATES:
            case TailspinParser.TEST:
            case TailspinParser.TYPESTATE:
            case TailspinParser.USE:
            case TailspinParser.WHEN:
            case TailspinParser.WITH:
            case TailspinParser.NAME:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 599;
                this.name();
                }
                break;
            case TailspinParser.CORE_SYSTEM:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 600;
                this.match(TailspinParser.CORE_SYSTEM);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public flow(): FlowContext {
        let localContext = new FlowContext(this.context, this.state);
        this.enterRule(localContext, 76, TailspinParser.RULE_flow);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 603;
            this.chain();
            this.state = 605;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 9) {
                {
                this.state = 604;
                this.toMatchers();
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public chain(): ChainContext {
        let localContext = new ChainContext(this.context, this.state);
        this.enterRule(localContext, 78, TailspinParser.RULE_chain);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 607;
            this.expression();
            this.state = 611;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 83 || _la === 93) {
                {
                {
                this.state = 608;
                this.stage();
                }
                }
                this.state = 613;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public toMatchers(): ToMatchersContext {
        let localContext = new ToMatchersContext(this.context, this.state);
        this.enterRule(localContext, 80, TailspinParser.RULE_toMatchers);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 614;
            this.match(TailspinParser.TO_MATCHERS);
            this.state = 615;
            this.match(TailspinParser.HASH);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public stage(): StageContext {
        let localContext = new StageContext(this.context, this.state);
        this.enterRule(localContext, 82, TailspinParser.RULE_stage);
        try {
            this.state = 625;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.ELLIPSIS:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 617;
                this.match(TailspinParser.ELLIPSIS);
                }
                break;
            case TailspinParser.ARROW:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 618;
                this.match(TailspinParser.ARROW);
                this.state = 623;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TailspinParser.TAG:
                case TailspinParser.SYMBOL_SET:
                case TailspinParser.EDGE:
                case TailspinParser.INTEGER:
                case TailspinParser.FLOAT:
                case TailspinParser.PAREN_OPEN:
                case TailspinParser.BRACKET_OPEN:
                case TailspinParser.BRACE_OPEN:
                case TailspinParser.STRING_OPEN:
                case TailspinParser.BYTES_OPEN:
                case TailspinParser.CARET:
                case TailspinParser.DOLLAR:
                case TailspinParser.MINUS:
                case TailspinParser.PLUS:
                case TailspinParser.SECTION:
                case TailspinParser.UNDERSCORE:
                    {
                    this.state = 619;
                    this.expression();
                    }
                    break;
                case TailspinParser.ASSERT:
                case TailspinParser.BY:
                case TailspinParser.COMPOSER:
                case TailspinParser.DATA:
                case TailspinParser.DEF:
                case TailspinParser.DO:
                case TailspinParser.END:
                case TailspinParser.FROM:
                case TailspinParser.INCLUDE:
                case TailspinParser.LOCAL:
                case TailspinParser.MOD:
                case TailspinParser.MODIFIED:
                case TailspinParser.MODIFY:
                case TailspinParser.OPERATOR:
                case TailspinParser.OTHERWISE:
                case TailspinParser.PROCESSOR:
                case TailspinParser.PROGRAM:
                case TailspinParser.PROVIDED:
                case TailspinParser.RULE:
                case TailspinParser.SHADOWED:
                case TailspinParser.TEMPLATES:
                case TailspinParser.TEST:
                case TailspinParser.TYPESTATE:
                case TailspinParser.USE:
                case TailspinParser.WHEN:
                case TailspinParser.WITH:
                case TailspinParser.NAME:
                case TailspinParser.STATE:
                    {
                    this.state = 620;
                    this.call();
                    }
                    break;
                case TailspinParser.DOTS:
                    {
                    this.state = 621;
                    this.collector();
                    }
                    break;
                case TailspinParser.INDEXES_OPEN:
                case TailspinParser.BACKSLASH:
                    {
                    this.state = 622;
                    this.inline();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public collector(): CollectorContext {
        let localContext = new CollectorContext(this.context, this.state);
        this.enterRule(localContext, 84, TailspinParser.RULE_collector);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 627;
            this.match(TailspinParser.DOTS);
            this.state = 628;
            this.match(TailspinParser.EQUALS);
            this.state = 631;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.ASSERT:
            case TailspinParser.BY:
            case TailspinParser.COMPOSER:
            case TailspinParser.DATA:
            case TailspinParser.DEF:
            case TailspinParser.DO:
            case TailspinParser.EDGE:
            case TailspinParser.END:
            case TailspinParser.FROM:
            case TailspinParser.INCLUDE:
            case TailspinParser.LOCAL:
            case TailspinParser.MOD:
            case TailspinParser.MODIFIED:
            case TailspinParser.MODIFY:
            case TailspinParser.OPERATOR:
            case TailspinParser.OTHERWISE:
            case TailspinParser.PROCESSOR:
            case TailspinParser.PROGRAM:
            case TailspinParser.PROVIDED:
            case TailspinParser.RULE:
            case TailspinParser.SHADOWED:
            case TailspinParser.TEMPLATES:
            case TailspinParser.TEST:
            case TailspinParser.TYPESTATE:
            case TailspinParser.USE:
            case TailspinParser.WHEN:
            case TailspinParser.WITH:
            case TailspinParser.NAME:
            case TailspinParser.STATE:
                {
                this.state = 629;
                this.target();
                }
                break;
            case TailspinParser.COLLECT:
                {
                this.state = 630;
                this.streamGrouping();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public streamGrouping(): StreamGroupingContext {
        let localContext = new StreamGroupingContext(this.context, this.state);
        this.enterRule(localContext, 86, TailspinParser.RULE_streamGrouping);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 633;
            this.match(TailspinParser.COLLECT);
            this.state = 634;
            this.match(TailspinParser.BRACE_OPEN);
            this.state = 635;
            this.collected();
            this.state = 640;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 89) {
                {
                {
                this.state = 636;
                this.match(TailspinParser.COMMA);
                this.state = 637;
                this.collected();
                }
                }
                this.state = 642;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 643;
            this.match(TailspinParser.BRACE_CLOSE);
            this.state = 644;
            this.match(TailspinParser.BY);
            this.state = 645;
            this.projection();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public inline(): InlineContext {
        let localContext = new InlineContext(this.context, this.state);
        this.enterRule(localContext, 88, TailspinParser.RULE_inline);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 652;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.BACKSLASH:
                {
                this.state = 647;
                this.match(TailspinParser.BACKSLASH);
                this.state = 649;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 268435455) !== 0)) {
                    {
                    this.state = 648;
                    this.name();
                    }
                }

                }
                break;
            case TailspinParser.INDEXES_OPEN:
                {
                this.state = 651;
                this.indexes();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.state = 654;
            this.match(TailspinParser.PAREN_OPEN);
            this.state = 655;
            this.localTypes();
            this.state = 656;
            this.body();
            this.state = 657;
            this.inlineEnding();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public indexes(): IndexesContext {
        let localContext = new IndexesContext(this.context, this.state);
        this.enterRule(localContext, 90, TailspinParser.RULE_indexes);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 659;
            this.match(TailspinParser.INDEXES_OPEN);
            this.state = 660;
            this.name();
            this.state = 665;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 81) {
                {
                {
                this.state = 661;
                this.match(TailspinParser.SEMICOLON);
                this.state = 662;
                this.name();
                }
                }
                this.state = 667;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 668;
            this.match(TailspinParser.BRACKET_CLOSE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public inlineEnding(): InlineEndingContext {
        let localContext = new InlineEndingContext(this.context, this.state);
        this.enterRule(localContext, 92, TailspinParser.RULE_inlineEnding);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 670;
            this.match(TailspinParser.BACKSLASH);
            this.state = 672;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 268435455) !== 0)) {
                {
                this.state = 671;
                this.name();
                }
            }

            this.state = 674;
            this.match(TailspinParser.PAREN_CLOSE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public expression(): ExpressionContext {
        let localContext = new ExpressionContext(this.context, this.state);
        this.enterRule(localContext, 94, TailspinParser.RULE_expression);
        try {
            this.state = 687;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.TAG:
            case TailspinParser.EDGE:
            case TailspinParser.INTEGER:
            case TailspinParser.FLOAT:
            case TailspinParser.PAREN_OPEN:
            case TailspinParser.STRING_OPEN:
            case TailspinParser.CARET:
            case TailspinParser.DOLLAR:
            case TailspinParser.MINUS:
            case TailspinParser.PLUS:
            case TailspinParser.SECTION:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 676;
                this.scalar();
                this.state = 680;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TailspinParser.DOTS:
                case TailspinParser.TILDE:
                    {
                    this.state = 677;
                    this.rangeEnd();
                    }
                    break;
                case TailspinParser.COLON:
                    {
                    this.state = 678;
                    this.match(TailspinParser.COLON);
                    this.state = 679;
                    this.array();
                    }
                    break;
                case TailspinParser.KEY:
                case TailspinParser.TAG:
                case TailspinParser.SYMBOL_SET:
                case TailspinParser.TO_SINK:
                case TailspinParser.TO_MATCHERS:
                case TailspinParser.TO_STATE:
                case TailspinParser.SKIP_OPEN:
                case TailspinParser.ARRAY_OF:
                case TailspinParser.STRUCTURE_OF:
                case TailspinParser.PATTERN_ORIGIN:
                case TailspinParser.INTERPOLATION_CLOSE:
                case TailspinParser.ASSERT:
                case TailspinParser.BY:
                case TailspinParser.COMPOSER:
                case TailspinParser.DATA:
                case TailspinParser.DEF:
                case TailspinParser.DO:
                case TailspinParser.EDGE:
                case TailspinParser.END:
                case TailspinParser.FROM:
                case TailspinParser.INCLUDE:
                case TailspinParser.LOCAL:
                case TailspinParser.MOD:
                case TailspinParser.MODIFIED:
                case TailspinParser.MODIFY:
                case TailspinParser.OPERATOR:
                case TailspinParser.OTHERWISE:
                case TailspinParser.PROCESSOR:
                case TailspinParser.PROGRAM:
                case TailspinParser.PROVIDED:
                case TailspinParser.RULE:
                case TailspinParser.SHADOWED:
                case TailspinParser.TEMPLATES:
                case TailspinParser.TEST:
                case TailspinParser.TYPESTATE:
                case TailspinParser.USE:
                case TailspinParser.WHEN:
                case TailspinParser.WITH:
                case TailspinParser.NAME:
                case TailspinParser.STATE:
                case TailspinParser.APPEND:
                case TailspinParser.PREPEND:
                case TailspinParser.INTEGER:
                case TailspinParser.FLOAT:
                case TailspinParser.PAREN_OPEN:
                case TailspinParser.CONDITION_OPEN:
                case TailspinParser.PAREN_CLOSE:
                case TailspinParser.BRACKET_OPEN:
                case TailspinParser.BRACKET_CLOSE:
                case TailspinParser.BRACE_OPEN:
                case TailspinParser.BRACE_CLOSE:
                case TailspinParser.ANGLE_OPEN:
                case TailspinParser.ANGLE_CLOSE:
                case TailspinParser.STRING_OPEN:
                case TailspinParser.BYTES_OPEN:
                case TailspinParser.SEMICOLON:
                case TailspinParser.ARROW:
                case TailspinParser.BANG:
                case TailspinParser.BAR:
                case TailspinParser.CARET:
                case TailspinParser.COMMA:
                case TailspinParser.DOLLAR:
                case TailspinParser.ELLIPSIS:
                case TailspinParser.MINUS:
                case TailspinParser.PLUS:
                case TailspinParser.SECTION:
                case TailspinParser.UNDERSCORE:
                    break;
                default:
                    break;
                }
                }
                break;
            case TailspinParser.BRACKET_OPEN:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 682;
                this.array();
                }
                break;
            case TailspinParser.BRACE_OPEN:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 683;
                this.braces();
                }
                break;
            case TailspinParser.BYTES_OPEN:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 684;
                this.bytes();
                }
                break;
            case TailspinParser.SYMBOL_SET:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 685;
                this.symbol_();
                }
                break;
            case TailspinParser.UNDERSCORE:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 686;
                this.stringTemplate();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public rangeEnd(): RangeEndContext {
        let localContext = new RangeEndContext(this.context, this.state);
        this.enterRule(localContext, 96, TailspinParser.RULE_rangeEnd);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 690;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 103) {
                {
                this.state = 689;
                this.match(TailspinParser.TILDE);
                }
            }

            this.state = 692;
            this.match(TailspinParser.DOTS);
            this.state = 693;
            this.upperBound();
            this.state = 696;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 88) {
                {
                this.state = 694;
                this.match(TailspinParser.COLON);
                this.state = 695;
                this.sum();
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public upperBound(): UpperBoundContext {
        let localContext = new UpperBoundContext(this.context, this.state);
        this.enterRule(localContext, 98, TailspinParser.RULE_upperBound);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 699;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 103) {
                {
                this.state = 698;
                this.match(TailspinParser.TILDE);
                }
            }

            this.state = 701;
            this.scalar();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public scalar(): ScalarContext {
        let localContext = new ScalarContext(this.context, this.state);
        this.enterRule(localContext, 100, TailspinParser.RULE_scalar);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 704;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 3) {
                {
                this.state = 703;
                this.tag();
                }
            }

            this.state = 708;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.EDGE:
            case TailspinParser.INTEGER:
            case TailspinParser.FLOAT:
            case TailspinParser.PAREN_OPEN:
            case TailspinParser.CARET:
            case TailspinParser.DOLLAR:
            case TailspinParser.MINUS:
            case TailspinParser.PLUS:
            case TailspinParser.SECTION:
                {
                this.state = 706;
                this.sum();
                }
                break;
            case TailspinParser.STRING_OPEN:
                {
                this.state = 707;
                this.quoted();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public tag(): TagContext {
        let localContext = new TagContext(this.context, this.state);
        this.enterRule(localContext, 102, TailspinParser.RULE_tag);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 710;
            this.match(TailspinParser.TAG);
            this.state = 711;
            this.match(TailspinParser.TICK);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public sum(): SumContext {
        let localContext = new SumContext(this.context, this.state);
        this.enterRule(localContext, 104, TailspinParser.RULE_sum);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 713;
            this.product();
            this.state = 717;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 12 || _la === 13) {
                {
                {
                this.state = 714;
                this.addend();
                }
                }
                this.state = 719;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public addend(): AddendContext {
        let localContext = new AddendContext(this.context, this.state);
        this.enterRule(localContext, 106, TailspinParser.RULE_addend);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 720;
            _la = this.tokenStream.LA(1);
            if(!(_la === 12 || _la === 13)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            this.state = 721;
            this.product();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public product(): ProductContext {
        let localContext = new ProductContext(this.context, this.state);
        this.enterRule(localContext, 108, TailspinParser.RULE_product);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 723;
            this.factor();
            this.state = 727;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 2 || _la === 14 || _la === 90 || _la === 101) {
                {
                {
                this.state = 724;
                this.multiplicand();
                }
                }
                this.state = 729;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public multiplicand(): MultiplicandContext {
        let localContext = new MultiplicandContext(this.context, this.state);
        this.enterRule(localContext, 110, TailspinParser.RULE_multiplicand);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 730;
            _la = this.tokenStream.LA(1);
            if(!(_la === 2 || _la === 14 || _la === 90 || _la === 101)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            this.state = 731;
            this.factor();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public factor(): FactorContext {
        let localContext = new FactorContext(this.context, this.state);
        this.enterRule(localContext, 112, TailspinParser.RULE_factor);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 734;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 96 || _la === 97) {
                {
                this.state = 733;
                this.sign();
                }
            }

            this.state = 741;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.INTEGER:
                {
                this.state = 736;
                this.match(TailspinParser.INTEGER);
                }
                break;
            case TailspinParser.FLOAT:
                {
                this.state = 737;
                this.match(TailspinParser.FLOAT);
                }
                break;
            case TailspinParser.EDGE:
                {
                this.state = 738;
                this.match(TailspinParser.EDGE);
                }
                break;
            case TailspinParser.CARET:
            case TailspinParser.DOLLAR:
            case TailspinParser.SECTION:
                {
                this.state = 739;
                this.source();
                }
                break;
            case TailspinParser.PAREN_OPEN:
                {
                this.state = 740;
                this.parenthesized();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.state = 744;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 68) {
                {
                this.state = 743;
                this.match(TailspinParser.UNIT);
                }
            }

            this.refiner.afterFactor();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public sign(): SignContext {
        let localContext = new SignContext(this.context, this.state);
        this.enterRule(localContext, 114, TailspinParser.RULE_sign);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 748;
            _la = this.tokenStream.LA(1);
            if(!(_la === 96 || _la === 97)) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public parenthesized(): ParenthesizedContext {
        let localContext = new ParenthesizedContext(this.context, this.state);
        this.enterRule(localContext, 116, TailspinParser.RULE_parenthesized);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 750;
            this.match(TailspinParser.PAREN_OPEN);
            this.state = 765;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.KEY:
                {
                this.state = 751;
                this.keyValue();
                }
                break;
            case TailspinParser.TAG:
            case TailspinParser.SYMBOL_SET:
            case TailspinParser.EDGE:
            case TailspinParser.INTEGER:
            case TailspinParser.FLOAT:
            case TailspinParser.PAREN_OPEN:
            case TailspinParser.BRACKET_OPEN:
            case TailspinParser.BRACE_OPEN:
            case TailspinParser.STRING_OPEN:
            case TailspinParser.BYTES_OPEN:
            case TailspinParser.CARET:
            case TailspinParser.DOLLAR:
            case TailspinParser.MINUS:
            case TailspinParser.PLUS:
            case TailspinParser.SECTION:
            case TailspinParser.UNDERSCORE:
                {
                this.state = 752;
                this.expression();
                this.state = 763;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TailspinParser.ASSERT:
                case TailspinParser.BY:
                case TailspinParser.COMPOSER:
                case TailspinParser.DATA:
                case TailspinParser.DEF:
                case TailspinParser.DO:
                case TailspinParser.EDGE:
                case TailspinParser.END:
                case TailspinParser.FROM:
                case TailspinParser.INCLUDE:
                case TailspinParser.LOCAL:
                case TailspinParser.MOD:
                case TailspinParser.MODIFIED:
                case TailspinParser.MODIFY:
                case TailspinParser.OPERATOR:
                case TailspinParser.OTHERWISE:
                case TailspinParser.PROCESSOR:
                case TailspinParser.PROGRAM:
                case TailspinParser.PROVIDED:
                case TailspinParser.RULE:
                case TailspinParser.SHADOWED:
                case TailspinParser.TEMPLATES:
                case TailspinParser.TEST:
                case TailspinParser.TYPESTATE:
                case TailspinParser.USE:
                case TailspinParser.WHEN:
                case TailspinParser.WITH:
                case TailspinParser.NAME:
                case TailspinParser.STATE:
                    {
                    this.state = 753;
                    this.application();
                    }
                    break;
                case TailspinParser.TO_MATCHERS:
                case TailspinParser.PAREN_CLOSE:
                case TailspinParser.ARROW:
                case TailspinParser.ELLIPSIS:
                    {
                    this.state = 757;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    while (_la === 83 || _la === 93) {
                        {
                        {
                        this.state = 754;
                        this.stage();
                        }
                        }
                        this.state = 759;
                        this.errorHandler.sync(this);
                        _la = this.tokenStream.LA(1);
                    }
                    this.state = 761;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    if (_la === 9) {
                        {
                        this.state = 760;
                        this.toMatchers();
                        }
                    }

                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.state = 767;
            this.match(TailspinParser.PAREN_CLOSE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public application(): ApplicationContext {
        let localContext = new ApplicationContext(this.context, this.state);
        this.enterRule(localContext, 118, TailspinParser.RULE_application);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 769;
            this.target();
            this.state = 770;
            this.expression();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public array(): ArrayContext {
        let localContext = new ArrayContext(this.context, this.state);
        this.enterRule(localContext, 120, TailspinParser.RULE_array);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 772;
            this.match(TailspinParser.BRACKET_OPEN);
            this.state = 781;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 3 || _la === 5 || _la === 33 || _la === 38 || ((((_la - 65)) & ~0x1F) === 0 && ((1 << (_la - 65)) & 2218837139) !== 0) || ((((_la - 97)) & ~0x1F) === 0 && ((1 << (_la - 97)) & 133) !== 0)) {
                {
                this.state = 773;
                this.item();
                this.state = 778;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 89) {
                    {
                    {
                    this.state = 774;
                    this.match(TailspinParser.COMMA);
                    this.state = 775;
                    this.item();
                    }
                    }
                    this.state = 780;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
            }

            this.state = 783;
            this.match(TailspinParser.BRACKET_CLOSE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public item(): ItemContext {
        let localContext = new ItemContext(this.context, this.state);
        this.enterRule(localContext, 122, TailspinParser.RULE_item);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 786;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 33) {
                {
                this.state = 785;
                this.match(TailspinParser.BY);
                }
            }

            this.state = 788;
            this.flow();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public braces(): BracesContext {
        let localContext = new BracesContext(this.context, this.state);
        this.enterRule(localContext, 124, TailspinParser.RULE_braces);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 790;
            this.match(TailspinParser.BRACE_OPEN);
            this.state = 800;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.BAR:
                {
                this.state = 791;
                this.relation();
                }
                break;
            case TailspinParser.KEY:
            case TailspinParser.TAG:
            case TailspinParser.SYMBOL_SET:
            case TailspinParser.BY:
            case TailspinParser.EDGE:
            case TailspinParser.INTEGER:
            case TailspinParser.FLOAT:
            case TailspinParser.PAREN_OPEN:
            case TailspinParser.BRACKET_OPEN:
            case TailspinParser.BRACE_OPEN:
            case TailspinParser.STRING_OPEN:
            case TailspinParser.BYTES_OPEN:
            case TailspinParser.CARET:
            case TailspinParser.DOLLAR:
            case TailspinParser.MINUS:
            case TailspinParser.PLUS:
            case TailspinParser.SECTION:
            case TailspinParser.UNDERSCORE:
                {
                this.state = 792;
                this.member();
                this.state = 797;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 89) {
                    {
                    {
                    this.state = 793;
                    this.match(TailspinParser.COMMA);
                    this.state = 794;
                    this.member();
                    }
                    }
                    this.state = 799;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
                break;
            case TailspinParser.BRACE_CLOSE:
                break;
            default:
                break;
            }
            this.state = 802;
            this.match(TailspinParser.BRACE_CLOSE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public relation(): RelationContext {
        let localContext = new RelationContext(this.context, this.state);
        this.enterRule(localContext, 126, TailspinParser.RULE_relation);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 804;
            this.match(TailspinParser.BAR);
            this.state = 813;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 3 || _la === 5 || ((((_la - 38)) & ~0x1F) === 0 && ((1 << (_la - 38)) & 2550136833) !== 0) || ((((_la - 72)) & ~0x1F) === 0 && ((1 << (_la - 72)) & 185106825) !== 0) || _la === 104) {
                {
                this.state = 805;
                this.flow();
                this.state = 810;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 89) {
                    {
                    {
                    this.state = 806;
                    this.match(TailspinParser.COMMA);
                    this.state = 807;
                    this.flow();
                    }
                    }
                    this.state = 812;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
            }

            this.state = 815;
            this.match(TailspinParser.BAR);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public member(): MemberContext {
        let localContext = new MemberContext(this.context, this.state);
        this.enterRule(localContext, 128, TailspinParser.RULE_member);
        try {
            this.state = 819;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.KEY:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 817;
                this.keyValue();
                }
                break;
            case TailspinParser.TAG:
            case TailspinParser.SYMBOL_SET:
            case TailspinParser.BY:
            case TailspinParser.EDGE:
            case TailspinParser.INTEGER:
            case TailspinParser.FLOAT:
            case TailspinParser.PAREN_OPEN:
            case TailspinParser.BRACKET_OPEN:
            case TailspinParser.BRACE_OPEN:
            case TailspinParser.STRING_OPEN:
            case TailspinParser.BYTES_OPEN:
            case TailspinParser.CARET:
            case TailspinParser.DOLLAR:
            case TailspinParser.MINUS:
            case TailspinParser.PLUS:
            case TailspinParser.SECTION:
            case TailspinParser.UNDERSCORE:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 818;
                this.item();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public keyValue(): KeyValueContext {
        let localContext = new KeyValueContext(this.context, this.state);
        this.enterRule(localContext, 130, TailspinParser.RULE_keyValue);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 821;
            this.key();
            this.state = 822;
            this.flow();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public bytes(): BytesContext {
        let localContext = new BytesContext(this.context, this.state);
        this.enterRule(localContext, 132, TailspinParser.RULE_bytes);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 824;
            this.match(TailspinParser.BYTES_OPEN);
            this.state = 826;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            do {
                {
                {
                this.state = 825;
                this.bytesPart();
                }
                }
                this.state = 828;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            } while (_la === 69 || _la === 110);
            this.state = 830;
            this.match(TailspinParser.BYTES_CLOSE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public bytesPart(): BytesPartContext {
        let localContext = new BytesPartContext(this.context, this.state);
        this.enterRule(localContext, 134, TailspinParser.RULE_bytesPart);
        try {
            this.state = 834;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.HEX:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 832;
                this.match(TailspinParser.HEX);
                }
                break;
            case TailspinParser.PAREN_OPEN:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 833;
                this.parenthesized();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public symbol_(): SymbolContext {
        let localContext = new SymbolContext(this.context, this.state);
        this.enterRule(localContext, 136, TailspinParser.RULE_symbol);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 836;
            this.setName();
            this.state = 837;
            this.match(TailspinParser.HASH);
            this.state = 838;
            this.name();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public setName(): SetNameContext {
        let localContext = new SetNameContext(this.context, this.state);
        this.enterRule(localContext, 138, TailspinParser.RULE_setName);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 840;
            this.match(TailspinParser.SYMBOL_SET);
            this.state = 842;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 100) {
                {
                this.state = 841;
                this.qualifier();
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public stringTemplate(): StringTemplateContext {
        let localContext = new StringTemplateContext(this.context, this.state);
        this.enterRule(localContext, 140, TailspinParser.RULE_stringTemplate);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 844;
            this.match(TailspinParser.UNDERSCORE);
            this.state = 845;
            this.quoted();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public quoted(): QuotedContext {
        let localContext = new QuotedContext(this.context, this.state);
        this.enterRule(localContext, 142, TailspinParser.RULE_quoted);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 847;
            this.match(TailspinParser.STRING_OPEN);
            this.state = 851;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (((((_la - 106)) & ~0x1F) === 0 && ((1 << (_la - 106)) & 7) !== 0)) {
                {
                {
                this.state = 848;
                this.stringPart();
                }
                }
                this.state = 853;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 854;
            this.match(TailspinParser.STRING_CLOSE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public stringPart(): StringPartContext {
        let localContext = new StringPartContext(this.context, this.state);
        this.enterRule(localContext, 144, TailspinParser.RULE_stringPart);
        try {
            this.state = 859;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.TEXT:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 856;
                this.match(TailspinParser.TEXT);
                }
                break;
            case TailspinParser.CHARACTER_OPEN:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 857;
                this.character();
                }
                break;
            case TailspinParser.INTERPOLATION_OPEN:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 858;
                this.interpolation();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public character(): CharacterContext {
        let localContext = new CharacterContext(this.context, this.state);
        this.enterRule(localContext, 146, TailspinParser.RULE_character);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 861;
            this.match(TailspinParser.CHARACTER_OPEN);
            this.state = 862;
            this.sum();
            this.state = 863;
            this.match(TailspinParser.INTERPOLATION_CLOSE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public interpolation(): InterpolationContext {
        let localContext = new InterpolationContext(this.context, this.state);
        this.enterRule(localContext, 148, TailspinParser.RULE_interpolation);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 865;
            this.match(TailspinParser.INTERPOLATION_OPEN);
            this.refiner.atSelector();
            this.state = 873;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.COLON:
                {
                this.state = 867;
                this.match(TailspinParser.COLON);
                this.state = 868;
                this.expression();
                }
                break;
            case TailspinParser.TO_MATCHERS:
            case TailspinParser.LENS_OPEN:
            case TailspinParser.INTERPOLATION_CLOSE:
            case TailspinParser.ASSERT:
            case TailspinParser.BY:
            case TailspinParser.COMPOSER:
            case TailspinParser.DATA:
            case TailspinParser.DEF:
            case TailspinParser.DO:
            case TailspinParser.EDGE:
            case TailspinParser.END:
            case TailspinParser.FROM:
            case TailspinParser.INCLUDE:
            case TailspinParser.LOCAL:
            case TailspinParser.MOD:
            case TailspinParser.MODIFIED:
            case TailspinParser.MODIFY:
            case TailspinParser.OPERATOR:
            case TailspinParser.OTHERWISE:
            case TailspinParser.PROCESSOR:
            case TailspinParser.PROGRAM:
            case TailspinParser.PROVIDED:
            case TailspinParser.RULE:
            case TailspinParser.SHADOWED:
            case TailspinParser.TEMPLATES:
            case TailspinParser.TEST:
            case TailspinParser.TYPESTATE:
            case TailspinParser.USE:
            case TailspinParser.WHEN:
            case TailspinParser.WITH:
            case TailspinParser.NAME:
            case TailspinParser.FIELD:
            case TailspinParser.MESSAGE:
            case TailspinParser.STATE:
            case TailspinParser.AMPERSAND:
            case TailspinParser.ARROW:
            case TailspinParser.ELLIPSIS:
                {
                this.state = 870;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 1342177279) !== 0)) {
                    {
                    this.state = 869;
                    this.root();
                    }
                }

                this.state = 872;
                this.suffixes();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.state = 878;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 83 || _la === 93) {
                {
                {
                this.state = 875;
                this.stage();
                }
                }
                this.state = 880;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 882;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 9) {
                {
                this.state = 881;
                this.toMatchers();
                }
            }

            this.state = 884;
            this.match(TailspinParser.INTERPOLATION_CLOSE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public source(): SourceContext {
        let localContext = new SourceContext(this.context, this.state);
        this.enterRule(localContext, 150, TailspinParser.RULE_source);
        try {
            this.state = 888;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.DOLLAR:
            case TailspinParser.SECTION:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 886;
                this.read();
                }
                break;
            case TailspinParser.CARET:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 887;
                this.deletion();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public read(): ReadContext {
        let localContext = new ReadContext(this.context, this.state);
        this.enterRule(localContext, 152, TailspinParser.RULE_read);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 896;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.DOLLAR:
                {
                this.state = 890;
                this.match(TailspinParser.DOLLAR);
                this.refiner.afterDollar();
                this.state = 893;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 11) {
                    {
                    this.state = 892;
                    this.variable();
                    }
                }

                }
                break;
            case TailspinParser.SECTION:
                {
                this.state = 895;
                this.match(TailspinParser.SECTION);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.state = 898;
            this.suffixes();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public variable(): VariableContext {
        let localContext = new VariableContext(this.context, this.state);
        this.enterRule(localContext, 154, TailspinParser.RULE_variable);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 900;
            this.match(TailspinParser.VARIABLE);
            this.state = 902;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 100) {
                {
                this.state = 901;
                this.qualifier();
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public deletion(): DeletionContext {
        let localContext = new DeletionContext(this.context, this.state);
        this.enterRule(localContext, 156, TailspinParser.RULE_deletion);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 904;
            this.match(TailspinParser.CARET);
            this.state = 905;
            this.match(TailspinParser.STATE);
            this.state = 906;
            this.path();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public target(): TargetContext {
        let localContext = new TargetContext(this.context, this.state);
        this.enterRule(localContext, 158, TailspinParser.RULE_target);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 908;
            this.root();
            this.state = 909;
            this.suffixes();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public root(): RootContext {
        let localContext = new RootContext(this.context, this.state);
        this.enterRule(localContext, 160, TailspinParser.RULE_root);
        let _la: number;
        try {
            this.state = 916;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.ASSERT:
            case TailspinParser.BY:
            case TailspinParser.COMPOSER:
            case TailspinParser.DATA:
            case TailspinParser.DEF:
            case TailspinParser.DO:
            case TailspinParser.EDGE:
            case TailspinParser.END:
            case TailspinParser.FROM:
            case TailspinParser.INCLUDE:
            case TailspinParser.LOCAL:
            case TailspinParser.MOD:
            case TailspinParser.MODIFIED:
            case TailspinParser.MODIFY:
            case TailspinParser.OPERATOR:
            case TailspinParser.OTHERWISE:
            case TailspinParser.PROCESSOR:
            case TailspinParser.PROGRAM:
            case TailspinParser.PROVIDED:
            case TailspinParser.RULE:
            case TailspinParser.SHADOWED:
            case TailspinParser.TEMPLATES:
            case TailspinParser.TEST:
            case TailspinParser.TYPESTATE:
            case TailspinParser.USE:
            case TailspinParser.WHEN:
            case TailspinParser.WITH:
            case TailspinParser.NAME:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 911;
                this.name();
                this.state = 913;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 100) {
                    {
                    this.state = 912;
                    this.qualifier();
                    }
                }

                }
                break;
            case TailspinParser.STATE:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 915;
                this.match(TailspinParser.STATE);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public call(): CallContext {
        let localContext = new CallContext(this.context, this.state);
        this.enterRule(localContext, 162, TailspinParser.RULE_call);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 918;
            this.callRoot();
            this.state = 919;
            this.suffixes();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public callRoot(): CallRootContext {
        let localContext = new CallRootContext(this.context, this.state);
        this.enterRule(localContext, 164, TailspinParser.RULE_callRoot);
        let _la: number;
        try {
            this.state = 926;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.ASSERT:
            case TailspinParser.BY:
            case TailspinParser.COMPOSER:
            case TailspinParser.DATA:
            case TailspinParser.DEF:
            case TailspinParser.DO:
            case TailspinParser.END:
            case TailspinParser.FROM:
            case TailspinParser.INCLUDE:
            case TailspinParser.LOCAL:
            case TailspinParser.MOD:
            case TailspinParser.MODIFIED:
            case TailspinParser.MODIFY:
            case TailspinParser.OPERATOR:
            case TailspinParser.OTHERWISE:
            case TailspinParser.PROCESSOR:
            case TailspinParser.PROGRAM:
            case TailspinParser.PROVIDED:
            case TailspinParser.RULE:
            case TailspinParser.SHADOWED:
            case TailspinParser.TEMPLATES:
            case TailspinParser.TEST:
            case TailspinParser.TYPESTATE:
            case TailspinParser.USE:
            case TailspinParser.WHEN:
            case TailspinParser.WITH:
            case TailspinParser.NAME:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 921;
                this.plainName();
                this.state = 923;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 100) {
                    {
                    this.state = 922;
                    this.qualifier();
                    }
                }

                }
                break;
            case TailspinParser.STATE:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 925;
                this.match(TailspinParser.STATE);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public suffixes(): SuffixesContext {
        let localContext = new SuffixesContext(this.context, this.state);
        this.enterRule(localContext, 166, TailspinParser.RULE_suffixes);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 928;
            this.path();
            this.state = 930;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 61) {
                {
                this.state = 929;
                this.match(TailspinParser.MESSAGE);
                }
            }

            this.state = 933;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 82) {
                {
                this.state = 932;
                this.argumentList();
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public path(): PathContext {
        let localContext = new PathContext(this.context, this.state);
        this.enterRule(localContext, 168, TailspinParser.RULE_path);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.refiner.atSelector();
            this.state = 937;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 19) {
                {
                this.state = 936;
                this.lens();
                }
            }

            this.state = 942;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 60) {
                {
                {
                this.state = 939;
                this.step();
                }
                }
                this.state = 944;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public step(): StepContext {
        let localContext = new StepContext(this.context, this.state);
        this.enterRule(localContext, 170, TailspinParser.RULE_step);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 945;
            this.field();
            this.refiner.atSelector();
            this.state = 948;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 19) {
                {
                this.state = 947;
                this.lens();
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public field(): FieldContext {
        let localContext = new FieldContext(this.context, this.state);
        this.enterRule(localContext, 172, TailspinParser.RULE_field);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 950;
            this.match(TailspinParser.FIELD);
            this.state = 952;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 100) {
                {
                this.state = 951;
                this.qualifier();
                }
            }

            this.state = 955;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 95) {
                {
                this.state = 954;
                this.match(TailspinParser.HASH);
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public argumentList(): ArgumentListContext {
        let localContext = new ArgumentListContext(this.context, this.state);
        this.enterRule(localContext, 174, TailspinParser.RULE_argumentList);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 957;
            this.match(TailspinParser.AMPERSAND);
            this.state = 958;
            this.match(TailspinParser.BRACE_OPEN);
            this.state = 963;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            do {
                {
                {
                this.state = 959;
                this.argument();
                this.state = 961;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 89) {
                    {
                    this.state = 960;
                    this.match(TailspinParser.COMMA);
                    }
                }

                }
                }
                this.state = 965;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            } while (_la === 1);
            this.state = 967;
            this.match(TailspinParser.BRACE_CLOSE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public argument(): ArgumentContext {
        let localContext = new ArgumentContext(this.context, this.state);
        this.enterRule(localContext, 176, TailspinParser.RULE_argument);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 969;
            this.key();
            this.state = 973;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.TAG:
            case TailspinParser.SYMBOL_SET:
            case TailspinParser.EDGE:
            case TailspinParser.INTEGER:
            case TailspinParser.FLOAT:
            case TailspinParser.PAREN_OPEN:
            case TailspinParser.BRACKET_OPEN:
            case TailspinParser.BRACE_OPEN:
            case TailspinParser.STRING_OPEN:
            case TailspinParser.BYTES_OPEN:
            case TailspinParser.CARET:
            case TailspinParser.DOLLAR:
            case TailspinParser.MINUS:
            case TailspinParser.PLUS:
            case TailspinParser.SECTION:
            case TailspinParser.UNDERSCORE:
                {
                this.state = 970;
                this.chain();
                }
                break;
            case TailspinParser.ASSERT:
            case TailspinParser.BY:
            case TailspinParser.COMPOSER:
            case TailspinParser.DATA:
            case TailspinParser.DEF:
            case TailspinParser.DO:
            case TailspinParser.END:
            case TailspinParser.FROM:
            case TailspinParser.INCLUDE:
            case TailspinParser.LOCAL:
            case TailspinParser.MOD:
            case TailspinParser.MODIFIED:
            case TailspinParser.MODIFY:
            case TailspinParser.OPERATOR:
            case TailspinParser.OTHERWISE:
            case TailspinParser.PROCESSOR:
            case TailspinParser.PROGRAM:
            case TailspinParser.PROVIDED:
            case TailspinParser.RULE:
            case TailspinParser.SHADOWED:
            case TailspinParser.TEMPLATES:
            case TailspinParser.TEST:
            case TailspinParser.TYPESTATE:
            case TailspinParser.USE:
            case TailspinParser.WHEN:
            case TailspinParser.WITH:
            case TailspinParser.NAME:
            case TailspinParser.STATE:
                {
                this.state = 971;
                this.call();
                }
                break;
            case TailspinParser.COLON:
                {
                this.state = 972;
                this.lensValue();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public lensValue(): LensValueContext {
        let localContext = new LensValueContext(this.context, this.state);
        this.enterRule(localContext, 178, TailspinParser.RULE_lensValue);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 975;
            this.match(TailspinParser.COLON);
            this.state = 976;
            this.match(TailspinParser.PAREN_OPEN);
            this.state = 977;
            this.dimensions();
            this.state = 978;
            this.match(TailspinParser.PAREN_CLOSE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public lens(): LensContext {
        let localContext = new LensContext(this.context, this.state);
        this.enterRule(localContext, 180, TailspinParser.RULE_lens);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 980;
            this.match(TailspinParser.LENS_OPEN);
            this.state = 981;
            this.dimensions();
            this.state = 982;
            this.match(TailspinParser.PAREN_CLOSE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public dimensions(): DimensionsContext {
        let localContext = new DimensionsContext(this.context, this.state);
        this.enterRule(localContext, 182, TailspinParser.RULE_dimensions);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 985;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 74) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 268435455) !== 0) || ((((_la - 65)) & ~0x1F) === 0 && ((1 << (_la - 65)) & 2218804371) !== 0) || _la === 97 || _la === 99) {
                {
                this.state = 984;
                this.dimension();
                }
            }

            this.state = 991;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 81) {
                {
                {
                this.state = 987;
                this.match(TailspinParser.SEMICOLON);
                this.state = 988;
                this.dimension();
                }
                }
                this.state = 993;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public dimension(): DimensionContext {
        let localContext = new DimensionContext(this.context, this.state);
        this.enterRule(localContext, 184, TailspinParser.RULE_dimension);
        try {
            this.state = 1000;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.TAG:
            case TailspinParser.EDGE:
            case TailspinParser.INTEGER:
            case TailspinParser.FLOAT:
            case TailspinParser.PAREN_OPEN:
            case TailspinParser.STRING_OPEN:
            case TailspinParser.CARET:
            case TailspinParser.DOLLAR:
            case TailspinParser.MINUS:
            case TailspinParser.PLUS:
            case TailspinParser.SECTION:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 994;
                this.index();
                }
                break;
            case TailspinParser.BRACKET_OPEN:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 995;
                this.indexList();
                }
                break;
            case TailspinParser.KEY:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 996;
                this.key();
                }
                break;
            case TailspinParser.ASSERT:
            case TailspinParser.BY:
            case TailspinParser.COMPOSER:
            case TailspinParser.DATA:
            case TailspinParser.DEF:
            case TailspinParser.DO:
            case TailspinParser.END:
            case TailspinParser.FROM:
            case TailspinParser.INCLUDE:
            case TailspinParser.LOCAL:
            case TailspinParser.MOD:
            case TailspinParser.MODIFIED:
            case TailspinParser.MODIFY:
            case TailspinParser.OPERATOR:
            case TailspinParser.OTHERWISE:
            case TailspinParser.PROCESSOR:
            case TailspinParser.PROGRAM:
            case TailspinParser.PROVIDED:
            case TailspinParser.RULE:
            case TailspinParser.SHADOWED:
            case TailspinParser.TEMPLATES:
            case TailspinParser.TEST:
            case TailspinParser.TYPESTATE:
            case TailspinParser.USE:
            case TailspinParser.WHEN:
            case TailspinParser.WITH:
            case TailspinParser.NAME:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 997;
                this.plainName();
                }
                break;
            case TailspinParser.BRACE_OPEN:
                this.enterOuterAlt(localContext, 5);
                {
                this.state = 998;
                this.projection();
                }
                break;
            case TailspinParser.COLLECT:
                this.enterOuterAlt(localContext, 6);
                {
                this.state = 999;
                this.grouping();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public index(): IndexContext {
        let localContext = new IndexContext(this.context, this.state);
        this.enterRule(localContext, 186, TailspinParser.RULE_index);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1002;
            this.scalar();
            this.state = 1004;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 92 || _la === 103) {
                {
                this.state = 1003;
                this.rangeEnd();
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public indexList(): IndexListContext {
        let localContext = new IndexListContext(this.context, this.state);
        this.enterRule(localContext, 188, TailspinParser.RULE_indexList);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1006;
            this.match(TailspinParser.BRACKET_OPEN);
            this.state = 1007;
            this.index();
            this.state = 1012;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 89) {
                {
                {
                this.state = 1008;
                this.match(TailspinParser.COMMA);
                this.state = 1009;
                this.index();
                }
                }
                this.state = 1014;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 1015;
            this.match(TailspinParser.BRACKET_CLOSE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public projection(): ProjectionContext {
        let localContext = new ProjectionContext(this.context, this.state);
        this.enterRule(localContext, 190, TailspinParser.RULE_projection);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1017;
            this.match(TailspinParser.BRACE_OPEN);
            this.state = 1026;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 1) {
                {
                this.state = 1018;
                this.projected();
                this.state = 1023;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 89) {
                    {
                    {
                    this.state = 1019;
                    this.match(TailspinParser.COMMA);
                    this.state = 1020;
                    this.projected();
                    }
                    }
                    this.state = 1025;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
            }

            this.state = 1028;
            this.match(TailspinParser.BRACE_CLOSE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public projected(): ProjectedContext {
        let localContext = new ProjectedContext(this.context, this.state);
        this.enterRule(localContext, 192, TailspinParser.RULE_projected);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1030;
            this.key();
            this.state = 1032;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 3 || _la === 5 || ((((_la - 38)) & ~0x1F) === 0 && ((1 << (_la - 38)) & 2550136833) !== 0) || ((((_la - 72)) & ~0x1F) === 0 && ((1 << (_la - 72)) & 185106825) !== 0) || _la === 104) {
                {
                this.state = 1031;
                this.flow();
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public grouping(): GroupingContext {
        let localContext = new GroupingContext(this.context, this.state);
        this.enterRule(localContext, 194, TailspinParser.RULE_grouping);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1034;
            this.match(TailspinParser.COLLECT);
            this.state = 1035;
            this.match(TailspinParser.BRACE_OPEN);
            this.state = 1036;
            this.collected();
            this.state = 1041;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 89) {
                {
                {
                this.state = 1037;
                this.match(TailspinParser.COMMA);
                this.state = 1038;
                this.collected();
                }
                }
                this.state = 1043;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 1044;
            this.match(TailspinParser.BRACE_CLOSE);
            this.state = 1045;
            this.match(TailspinParser.BY);
            this.state = 1046;
            this.expression();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public collected(): CollectedContext {
        let localContext = new CollectedContext(this.context, this.state);
        this.enterRule(localContext, 196, TailspinParser.RULE_collected);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1048;
            this.key();
            this.state = 1049;
            this.target();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public matcher(): MatcherContext {
        let localContext = new MatcherContext(this.context, this.state);
        this.enterRule(localContext, 198, TailspinParser.RULE_matcher);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1051;
            this.match(TailspinParser.ANGLE_OPEN);
            this.state = 1066;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 1048728) !== 0) || ((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 268435455) !== 0) || ((((_la - 65)) & ~0x1F) === 0 && ((1 << (_la - 65)) & 2889893051) !== 0) || ((((_la - 97)) & ~0x1F) === 0 && ((1 << (_la - 97)) & 69) !== 0)) {
                {
                this.state = 1053;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 103) {
                    {
                    this.state = 1052;
                    this.match(TailspinParser.TILDE);
                    }
                }

                this.state = 1056;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 7) {
                    {
                    this.state = 1055;
                    this.typeBound();
                    }
                }

                this.state = 1058;
                this.alternative();
                this.state = 1063;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while (_la === 86) {
                    {
                    {
                    this.state = 1059;
                    this.match(TailspinParser.BAR);
                    this.state = 1060;
                    this.alternative();
                    }
                    }
                    this.state = 1065;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
            }

            this.state = 1068;
            this.match(TailspinParser.ANGLE_CLOSE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public typeBound(): TypeBoundContext {
        let localContext = new TypeBoundContext(this.context, this.state);
        this.enterRule(localContext, 200, TailspinParser.RULE_typeBound);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1070;
            this.match(TailspinParser.BOUND_TICK);
            this.state = 1072;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (((((_la - 3)) & ~0x1F) === 0 && ((1 << (_la - 3)) & 3758227459) !== 0) || ((((_la - 35)) & ~0x1F) === 0 && ((1 << (_la - 35)) & 3254779903) !== 0) || ((((_la - 68)) & ~0x1F) === 0 && ((1 << (_la - 68)) & 2978482323) !== 0)) {
                {
                this.state = 1071;
                this.criterion();
                }
            }

            this.state = 1074;
            this.match(TailspinParser.BOUND_TICK);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public alternative(): AlternativeContext {
        let localContext = new AlternativeContext(this.context, this.state);
        this.enterRule(localContext, 202, TailspinParser.RULE_alternative);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1080;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.EQUALS:
                {
                this.state = 1076;
                this.match(TailspinParser.EQUALS);
                this.state = 1077;
                this.expression();
                }
                break;
            case TailspinParser.TAG:
            case TailspinParser.ORIGIN_TAG:
            case TailspinParser.ENTRY_OPEN:
            case TailspinParser.ASSERT:
            case TailspinParser.BY:
            case TailspinParser.COMPOSER:
            case TailspinParser.DATA:
            case TailspinParser.DEF:
            case TailspinParser.DO:
            case TailspinParser.EDGE:
            case TailspinParser.END:
            case TailspinParser.FROM:
            case TailspinParser.INCLUDE:
            case TailspinParser.LOCAL:
            case TailspinParser.MOD:
            case TailspinParser.MODIFIED:
            case TailspinParser.MODIFY:
            case TailspinParser.OPERATOR:
            case TailspinParser.OTHERWISE:
            case TailspinParser.PROCESSOR:
            case TailspinParser.PROGRAM:
            case TailspinParser.PROVIDED:
            case TailspinParser.RULE:
            case TailspinParser.SHADOWED:
            case TailspinParser.TEMPLATES:
            case TailspinParser.TEST:
            case TailspinParser.TYPESTATE:
            case TailspinParser.USE:
            case TailspinParser.WHEN:
            case TailspinParser.WITH:
            case TailspinParser.NAME:
            case TailspinParser.INTEGER:
            case TailspinParser.FLOAT:
            case TailspinParser.UNIT:
            case TailspinParser.PAREN_OPEN:
            case TailspinParser.BRACKET_OPEN:
            case TailspinParser.BRACE_OPEN:
            case TailspinParser.STRING_OPEN:
            case TailspinParser.CARET:
            case TailspinParser.DOLLAR:
            case TailspinParser.DOTS:
            case TailspinParser.MINUS:
            case TailspinParser.PLUS:
            case TailspinParser.SECTION:
                {
                this.state = 1078;
                this.criterion();
                }
                break;
            case TailspinParser.CONDITION_OPEN:
                {
                this.state = 1079;
                this.condition();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.state = 1085;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 70) {
                {
                {
                this.state = 1082;
                this.condition();
                }
                }
                this.state = 1087;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public condition(): ConditionContext {
        let localContext = new ConditionContext(this.context, this.state);
        this.enterRule(localContext, 204, TailspinParser.RULE_condition);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1088;
            this.match(TailspinParser.CONDITION_OPEN);
            this.state = 1089;
            this.chain();
            this.state = 1090;
            this.matcher();
            this.state = 1091;
            this.match(TailspinParser.PAREN_CLOSE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public criterion(): CriterionContext {
        let localContext = new CriterionContext(this.context, this.state);
        this.enterRule(localContext, 206, TailspinParser.RULE_criterion);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.refiner.atCriterion();
            this.state = 1111;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.TAG:
            case TailspinParser.EDGE:
            case TailspinParser.INTEGER:
            case TailspinParser.FLOAT:
            case TailspinParser.PAREN_OPEN:
            case TailspinParser.STRING_OPEN:
            case TailspinParser.CARET:
            case TailspinParser.DOLLAR:
            case TailspinParser.DOTS:
            case TailspinParser.MINUS:
            case TailspinParser.PLUS:
            case TailspinParser.SECTION:
                {
                this.state = 1094;
                this.limits();
                }
                break;
            case TailspinParser.UNIT:
                {
                this.state = 1095;
                this.match(TailspinParser.UNIT);
                this.state = 1098;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 88) {
                    {
                    this.state = 1096;
                    this.match(TailspinParser.COLON);
                    this.state = 1097;
                    this.elements();
                    }
                }

                }
                break;
            case TailspinParser.ORIGIN_TAG:
                {
                this.state = 1100;
                this.match(TailspinParser.ORIGIN_TAG);
                this.state = 1101;
                this.match(TailspinParser.TICK);
                this.state = 1102;
                this.match(TailspinParser.COLON);
                this.state = 1103;
                this.elements();
                }
                break;
            case TailspinParser.BRACKET_OPEN:
                {
                this.state = 1104;
                this.elements();
                }
                break;
            case TailspinParser.BRACE_OPEN:
                {
                this.state = 1105;
                this.fields();
                }
                break;
            case TailspinParser.ENTRY_OPEN:
                {
                this.state = 1106;
                this.match(TailspinParser.ENTRY_OPEN);
                this.state = 1107;
                this.fieldPattern();
                this.state = 1108;
                this.match(TailspinParser.PAREN_CLOSE);
                }
                break;
            case TailspinParser.ASSERT:
            case TailspinParser.BY:
            case TailspinParser.COMPOSER:
            case TailspinParser.DATA:
            case TailspinParser.DEF:
            case TailspinParser.DO:
            case TailspinParser.END:
            case TailspinParser.FROM:
            case TailspinParser.INCLUDE:
            case TailspinParser.LOCAL:
            case TailspinParser.MOD:
            case TailspinParser.MODIFIED:
            case TailspinParser.MODIFY:
            case TailspinParser.OPERATOR:
            case TailspinParser.OTHERWISE:
            case TailspinParser.PROCESSOR:
            case TailspinParser.PROGRAM:
            case TailspinParser.PROVIDED:
            case TailspinParser.RULE:
            case TailspinParser.SHADOWED:
            case TailspinParser.TEMPLATES:
            case TailspinParser.TEST:
            case TailspinParser.TYPESTATE:
            case TailspinParser.USE:
            case TailspinParser.WHEN:
            case TailspinParser.WITH:
            case TailspinParser.NAME:
                {
                this.state = 1110;
                this.typeName();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public limits(): LimitsContext {
        let localContext = new LimitsContext(this.context, this.state);
        this.enterRule(localContext, 208, TailspinParser.RULE_limits);
        let _la: number;
        try {
            this.state = 1123;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.DOTS:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1113;
                this.upTo();
                }
                break;
            case TailspinParser.TAG:
            case TailspinParser.EDGE:
            case TailspinParser.INTEGER:
            case TailspinParser.FLOAT:
            case TailspinParser.PAREN_OPEN:
            case TailspinParser.STRING_OPEN:
            case TailspinParser.CARET:
            case TailspinParser.DOLLAR:
            case TailspinParser.MINUS:
            case TailspinParser.PLUS:
            case TailspinParser.SECTION:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1114;
                this.scalar();
                this.state = 1121;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TailspinParser.DOTS:
                case TailspinParser.TILDE:
                    {
                    this.state = 1116;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    if (_la === 103) {
                        {
                        this.state = 1115;
                        this.match(TailspinParser.TILDE);
                        }
                    }

                    this.state = 1118;
                    this.upTo();
                    }
                    break;
                case TailspinParser.COLON:
                    {
                    this.state = 1119;
                    this.match(TailspinParser.COLON);
                    this.state = 1120;
                    this.elements();
                    }
                    break;
                case TailspinParser.BOUND_TICK:
                case TailspinParser.CONDITION_OPEN:
                case TailspinParser.PAREN_CLOSE:
                case TailspinParser.ANGLE_CLOSE:
                case TailspinParser.BAR:
                    break;
                default:
                    break;
                }
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public upTo(): UpToContext {
        let localContext = new UpToContext(this.context, this.state);
        this.enterRule(localContext, 210, TailspinParser.RULE_upTo);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1125;
            this.match(TailspinParser.DOTS);
            this.state = 1127;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 3 || ((((_la - 38)) & ~0x1F) === 0 && ((1 << (_la - 38)) & 2550136833) !== 0) || ((((_la - 79)) & ~0x1F) === 0 && ((1 << (_la - 79)) & 18223361) !== 0)) {
                {
                this.state = 1126;
                this.upperBound();
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public typeName(): TypeNameContext {
        let localContext = new TypeNameContext(this.context, this.state);
        this.enterRule(localContext, 212, TailspinParser.RULE_typeName);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1129;
            this.plainName();
            this.state = 1131;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 100) {
                {
                this.state = 1130;
                this.qualifier();
                }
            }

            this.state = 1134;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 95) {
                {
                this.state = 1133;
                this.match(TailspinParser.HASH);
                }
            }

            this.state = 1137;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 68) {
                {
                this.state = 1136;
                this.match(TailspinParser.UNIT);
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public fields(): FieldsContext {
        let localContext = new FieldsContext(this.context, this.state);
        this.enterRule(localContext, 214, TailspinParser.RULE_fields);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1139;
            this.match(TailspinParser.BRACE_OPEN);
            this.state = 1144;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 1 || _la === 89) {
                {
                this.state = 1142;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TailspinParser.KEY:
                    {
                    this.state = 1140;
                    this.fieldPattern();
                    }
                    break;
                case TailspinParser.COMMA:
                    {
                    this.state = 1141;
                    this.match(TailspinParser.COMMA);
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                this.state = 1146;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 1148;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 31) {
                {
                this.state = 1147;
                this.match(TailspinParser.VOID);
                }
            }

            this.state = 1150;
            this.match(TailspinParser.BRACE_CLOSE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public fieldPattern(): FieldPatternContext {
        let localContext = new FieldPatternContext(this.context, this.state);
        this.enterRule(localContext, 216, TailspinParser.RULE_fieldPattern);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1152;
            this.key();
            this.state = 1155;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.ANGLE_OPEN:
                {
                this.state = 1153;
                this.matcher();
                }
                break;
            case TailspinParser.VOID:
                {
                this.state = 1154;
                this.match(TailspinParser.VOID);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public elements(): ElementsContext {
        let localContext = new ElementsContext(this.context, this.state);
        this.enterRule(localContext, 218, TailspinParser.RULE_elements);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1157;
            this.match(TailspinParser.BRACKET_OPEN);
            this.state = 1159;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 69 || _la === 77) {
                {
                this.state = 1158;
                this.content();
                }
            }

            this.state = 1167;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 89) {
                {
                {
                this.state = 1161;
                this.match(TailspinParser.COMMA);
                this.state = 1163;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 69 || _la === 77) {
                    {
                    this.state = 1162;
                    this.content();
                    }
                }

                }
                }
                this.state = 1169;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 1171;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 31) {
                {
                this.state = 1170;
                this.match(TailspinParser.VOID);
                }
            }

            this.state = 1173;
            this.match(TailspinParser.BRACKET_CLOSE);
            this.state = 1175;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 69) {
                {
                this.state = 1174;
                this.length();
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public length(): LengthContext {
        let localContext = new LengthContext(this.context, this.state);
        this.enterRule(localContext, 220, TailspinParser.RULE_length);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1177;
            this.match(TailspinParser.PAREN_OPEN);
            this.state = 1178;
            this.limits();
            this.state = 1179;
            this.match(TailspinParser.PAREN_CLOSE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public content(): ContentContext {
        let localContext = new ContentContext(this.context, this.state);
        this.enterRule(localContext, 222, TailspinParser.RULE_content);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1183;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.ANGLE_OPEN:
                {
                this.state = 1181;
                this.matcher();
                }
                break;
            case TailspinParser.PAREN_OPEN:
                {
                this.state = 1182;
                this.run();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.refiner.atMultiplier();
            this.state = 1187;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 12 || ((((_la - 94)) & ~0x1F) === 0 && ((1 << (_la - 94)) & 145) !== 0)) {
                {
                this.state = 1186;
                this.multiplier();
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public run(): RunContext {
        let localContext = new RunContext(this.context, this.state);
        this.enterRule(localContext, 224, TailspinParser.RULE_run);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1189;
            this.match(TailspinParser.PAREN_OPEN);
            this.state = 1190;
            this.content();
            this.state = 1193;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            do {
                {
                {
                this.state = 1191;
                this.match(TailspinParser.COLON);
                this.state = 1192;
                this.content();
                }
                }
                this.state = 1195;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            } while (_la === 88);
            this.state = 1197;
            this.match(TailspinParser.PAREN_CLOSE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public multiplier(): MultiplierContext {
        let localContext = new MultiplierContext(this.context, this.state);
        this.enterRule(localContext, 226, TailspinParser.RULE_multiplier);
        try {
            this.state = 1207;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.QUESTION:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1199;
                this.match(TailspinParser.QUESTION);
                }
                break;
            case TailspinParser.STAR:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1200;
                this.match(TailspinParser.STAR);
                }
                break;
            case TailspinParser.ADD:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 1201;
                this.match(TailspinParser.ADD);
                }
                break;
            case TailspinParser.EQUALS:
                this.enterOuterAlt(localContext, 4);
                {
                this.state = 1202;
                this.match(TailspinParser.EQUALS);
                this.state = 1205;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TailspinParser.INTEGER:
                    {
                    this.state = 1203;
                    this.match(TailspinParser.INTEGER);
                    }
                    break;
                case TailspinParser.CARET:
                case TailspinParser.DOLLAR:
                case TailspinParser.SECTION:
                    {
                    this.state = 1204;
                    this.source();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public composer(): ComposerContext {
        let localContext = new ComposerContext(this.context, this.state);
        this.enterRule(localContext, 228, TailspinParser.RULE_composer);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1220;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.COMPOSER:
                {
                this.state = 1209;
                this.match(TailspinParser.COMPOSER);
                this.state = 1210;
                this.header();
                this.state = 1212;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (((((_la - 62)) & ~0x1F) === 0 && ((1 << (_la - 62)) & 7) !== 0)) {
                    {
                    this.state = 1211;
                    this.assignment();
                    }
                }

                }
                break;
            case TailspinParser.FED_COMPOSER:
                {
                this.state = 1214;
                this.match(TailspinParser.FED_COMPOSER);
                this.state = 1215;
                this.header();
                this.state = 1216;
                this.chain();
                this.state = 1217;
                this.match(TailspinParser.TO_STATE);
                this.state = 1218;
                this.assignment();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.state = 1222;
            this.pattern();
            this.state = 1226;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 51) {
                {
                {
                this.state = 1223;
                this.namedPattern();
                }
                }
                this.state = 1228;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 1229;
            this.ending();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public namedPattern(): NamedPatternContext {
        let localContext = new NamedPatternContext(this.context, this.state);
        this.enterRule(localContext, 230, TailspinParser.RULE_namedPattern);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1231;
            this.match(TailspinParser.RULE);
            this.state = 1232;
            this.key();
            this.state = 1233;
            this.pattern();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public pattern(): PatternContext {
        let localContext = new PatternContext(this.context, this.state);
        this.enterRule(localContext, 232, TailspinParser.RULE_pattern);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1235;
            this.skips();
            this.state = 1243;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if ((((_la) & ~0x1F) === 0 && ((1 << _la) & 12582954) !== 0) || ((((_la - 38)) & ~0x1F) === 0 && ((1 << (_la - 38)) & 2550136833) !== 0) || ((((_la - 72)) & ~0x1F) === 0 && ((1 << (_la - 72)) & 185106857) !== 0) || _la === 104) {
                {
                this.state = 1236;
                this.component();
                this.state = 1240;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                while ((((_la) & ~0x1F) === 0 && ((1 << _la) & 12582954) !== 0) || ((((_la - 38)) & ~0x1F) === 0 && ((1 << (_la - 38)) & 2550136833) !== 0) || ((((_la - 72)) & ~0x1F) === 0 && ((1 << (_la - 72)) & 185237929) !== 0) || _la === 104) {
                    {
                    {
                    this.state = 1237;
                    this.laterComponent();
                    }
                    }
                    this.state = 1242;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                }
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public laterComponent(): LaterComponentContext {
        let localContext = new LaterComponentContext(this.context, this.state);
        this.enterRule(localContext, 234, TailspinParser.RULE_laterComponent);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1247;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 89) {
                {
                this.state = 1245;
                this.match(TailspinParser.COMMA);
                this.state = 1246;
                this.skips();
                }
            }

            this.state = 1249;
            this.component();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public component(): ComponentContext {
        let localContext = new ComponentContext(this.context, this.state);
        this.enterRule(localContext, 236, TailspinParser.RULE_component);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.refiner.atComponent();
            this.state = 1272;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.KEY:
                {
                this.state = 1252;
                this.key();
                this.state = 1253;
                this.entryValue();
                }
                break;
            case TailspinParser.ANGLE_OPEN:
                {
                this.state = 1255;
                this.tokenMatcher();
                this.state = 1259;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TailspinParser.COLON:
                    {
                    this.state = 1256;
                    this.match(TailspinParser.COLON);
                    this.state = 1257;
                    this.entryValue();
                    }
                    break;
                case TailspinParser.KEY:
                case TailspinParser.TAG:
                case TailspinParser.SYMBOL_SET:
                case TailspinParser.TO_STATE:
                case TailspinParser.SKIP_OPEN:
                case TailspinParser.ARRAY_OF:
                case TailspinParser.STRUCTURE_OF:
                case TailspinParser.DEF:
                case TailspinParser.EDGE:
                case TailspinParser.END:
                case TailspinParser.RULE:
                case TailspinParser.STATE:
                case TailspinParser.APPEND:
                case TailspinParser.PREPEND:
                case TailspinParser.INTEGER:
                case TailspinParser.FLOAT:
                case TailspinParser.PAREN_OPEN:
                case TailspinParser.PAREN_CLOSE:
                case TailspinParser.BRACKET_OPEN:
                case TailspinParser.BRACKET_CLOSE:
                case TailspinParser.BRACE_OPEN:
                case TailspinParser.BRACE_CLOSE:
                case TailspinParser.ANGLE_OPEN:
                case TailspinParser.STRING_OPEN:
                case TailspinParser.BYTES_OPEN:
                case TailspinParser.SEMICOLON:
                case TailspinParser.ARROW:
                case TailspinParser.CARET:
                case TailspinParser.COMMA:
                case TailspinParser.DOLLAR:
                case TailspinParser.ELLIPSIS:
                case TailspinParser.MINUS:
                case TailspinParser.PLUS:
                case TailspinParser.SECTION:
                case TailspinParser.UNDERSCORE:
                    {
                    this.state = 1258;
                    this.trailers();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            case TailspinParser.TAG:
            case TailspinParser.SYMBOL_SET:
            case TailspinParser.ARRAY_OF:
            case TailspinParser.STRUCTURE_OF:
            case TailspinParser.EDGE:
            case TailspinParser.INTEGER:
            case TailspinParser.FLOAT:
            case TailspinParser.PAREN_OPEN:
            case TailspinParser.BRACKET_OPEN:
            case TailspinParser.BRACE_OPEN:
            case TailspinParser.STRING_OPEN:
            case TailspinParser.BYTES_OPEN:
            case TailspinParser.CARET:
            case TailspinParser.DOLLAR:
            case TailspinParser.MINUS:
            case TailspinParser.PLUS:
            case TailspinParser.SECTION:
            case TailspinParser.UNDERSCORE:
                {
                this.state = 1268;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TailspinParser.ARRAY_OF:
                    {
                    this.state = 1261;
                    this.arrayOf();
                    }
                    break;
                case TailspinParser.STRUCTURE_OF:
                    {
                    this.state = 1262;
                    this.structureOf();
                    }
                    break;
                case TailspinParser.TAG:
                case TailspinParser.SYMBOL_SET:
                case TailspinParser.EDGE:
                case TailspinParser.INTEGER:
                case TailspinParser.FLOAT:
                case TailspinParser.PAREN_OPEN:
                case TailspinParser.BRACKET_OPEN:
                case TailspinParser.BRACE_OPEN:
                case TailspinParser.STRING_OPEN:
                case TailspinParser.BYTES_OPEN:
                case TailspinParser.CARET:
                case TailspinParser.DOLLAR:
                case TailspinParser.MINUS:
                case TailspinParser.PLUS:
                case TailspinParser.SECTION:
                case TailspinParser.UNDERSCORE:
                    {
                    this.state = 1263;
                    this.expression();
                    this.state = 1266;
                    this.errorHandler.sync(this);
                    _la = this.tokenStream.LA(1);
                    if (_la === 24) {
                        {
                        this.state = 1264;
                        this.match(TailspinParser.PATTERN_ORIGIN);
                        this.state = 1265;
                        this.arrayOf();
                        }
                    }

                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                this.state = 1270;
                this.trailers();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public entryValue(): EntryValueContext {
        let localContext = new EntryValueContext(this.context, this.state);
        this.enterRule(localContext, 238, TailspinParser.RULE_entryValue);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1274;
            this.skips();
            this.state = 1275;
            this.component();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public arrayOf(): ArrayOfContext {
        let localContext = new ArrayOfContext(this.context, this.state);
        this.enterRule(localContext, 240, TailspinParser.RULE_arrayOf);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1277;
            this.match(TailspinParser.ARRAY_OF);
            this.state = 1278;
            this.pattern();
            this.state = 1279;
            this.match(TailspinParser.BRACKET_CLOSE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public structureOf(): StructureOfContext {
        let localContext = new StructureOfContext(this.context, this.state);
        this.enterRule(localContext, 242, TailspinParser.RULE_structureOf);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1281;
            this.match(TailspinParser.STRUCTURE_OF);
            this.state = 1282;
            this.pattern();
            this.state = 1283;
            this.match(TailspinParser.BRACE_CLOSE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public skips(): SkipsContext {
        let localContext = new SkipsContext(this.context, this.state);
        this.enterRule(localContext, 244, TailspinParser.RULE_skips);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.refiner.beforeComponent();
            this.state = 1291;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 21) {
                {
                {
                this.state = 1286;
                this.skipped();
                this.refiner.beforeComponent();
                }
                }
                this.state = 1293;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public trailers(): TrailersContext {
        let localContext = new TrailersContext(this.context, this.state);
        this.enterRule(localContext, 246, TailspinParser.RULE_trailers);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.refiner.afterComponent();
            this.state = 1300;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 21 || _la === 83 || _la === 93) {
                {
                {
                this.state = 1295;
                this.trailer();
                this.refiner.afterComponent();
                }
                }
                this.state = 1302;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public trailer(): TrailerContext {
        let localContext = new TrailerContext(this.context, this.state);
        this.enterRule(localContext, 248, TailspinParser.RULE_trailer);
        try {
            this.state = 1305;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.ARROW:
            case TailspinParser.ELLIPSIS:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1303;
                this.stage();
                }
                break;
            case TailspinParser.SKIP_OPEN:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1304;
                this.skipped();
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public skipped(): SkippedContext {
        let localContext = new SkippedContext(this.context, this.state);
        this.enterRule(localContext, 250, TailspinParser.RULE_skipped);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1307;
            this.match(TailspinParser.SKIP_OPEN);
            this.state = 1309;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            do {
                {
                {
                this.state = 1308;
                this.skippedPart();
                }
                }
                this.state = 1311;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            } while ((((_la) & ~0x1F) === 0 && ((1 << _la) & 12582954) !== 0) || ((((_la - 36)) & ~0x1F) === 0 && ((1 << (_la - 36)) & 2080374789) !== 0) || ((((_la - 69)) & ~0x1F) === 0 && ((1 << (_la - 69)) & 1480854857) !== 0) || _la === 104);
            this.state = 1313;
            this.match(TailspinParser.PAREN_CLOSE);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public skippedPart(): SkippedPartContext {
        let localContext = new SkippedPartContext(this.context, this.state);
        this.enterRule(localContext, 252, TailspinParser.RULE_skippedPart);
        let _la: number;
        try {
            this.state = 1322;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.DEF:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1315;
                this.capture();
                }
                break;
            case TailspinParser.STATE:
            case TailspinParser.APPEND:
            case TailspinParser.PREPEND:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1316;
                this.assignment();
                }
                break;
            case TailspinParser.KEY:
            case TailspinParser.TAG:
            case TailspinParser.SYMBOL_SET:
            case TailspinParser.ARRAY_OF:
            case TailspinParser.STRUCTURE_OF:
            case TailspinParser.EDGE:
            case TailspinParser.INTEGER:
            case TailspinParser.FLOAT:
            case TailspinParser.PAREN_OPEN:
            case TailspinParser.BRACKET_OPEN:
            case TailspinParser.BRACE_OPEN:
            case TailspinParser.ANGLE_OPEN:
            case TailspinParser.STRING_OPEN:
            case TailspinParser.BYTES_OPEN:
            case TailspinParser.CARET:
            case TailspinParser.DOLLAR:
            case TailspinParser.MINUS:
            case TailspinParser.PLUS:
            case TailspinParser.SECTION:
            case TailspinParser.UNDERSCORE:
                this.enterOuterAlt(localContext, 3);
                {
                this.state = 1317;
                this.component();
                this.state = 1320;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 10) {
                    {
                    this.state = 1318;
                    this.match(TailspinParser.TO_STATE);
                    this.state = 1319;
                    this.assignment();
                    }
                }

                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public capture(): CaptureContext {
        let localContext = new CaptureContext(this.context, this.state);
        this.enterRule(localContext, 254, TailspinParser.RULE_capture);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1324;
            this.match(TailspinParser.DEF);
            this.state = 1325;
            this.match(TailspinParser.KEY);
            this.state = 1326;
            this.match(TailspinParser.COLON);
            this.state = 1327;
            this.component();
            this.state = 1328;
            this.match(TailspinParser.SEMICOLON);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public tokenMatcher(): TokenMatcherContext {
        let localContext = new TokenMatcherContext(this.context, this.state);
        this.enterRule(localContext, 256, TailspinParser.RULE_tokenMatcher);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1330;
            this.match(TailspinParser.ANGLE_OPEN);
            this.state = 1332;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 103) {
                {
                this.state = 1331;
                this.match(TailspinParser.TILDE);
                }
            }

            this.state = 1334;
            this.choice();
            this.state = 1339;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            while (_la === 86) {
                {
                {
                this.state = 1335;
                this.match(TailspinParser.BAR);
                this.state = 1336;
                this.choice();
                }
                }
                this.state = 1341;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
            }
            this.state = 1342;
            this.match(TailspinParser.ANGLE_CLOSE);
            this.refiner.atMultiplier();
            this.state = 1345;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 12 || ((((_la - 94)) & ~0x1F) === 0 && ((1 << (_la - 94)) & 145) !== 0)) {
                {
                this.state = 1344;
                this.multiplier();
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public choice(): ChoiceContext {
        let localContext = new ChoiceContext(this.context, this.state);
        this.enterRule(localContext, 258, TailspinParser.RULE_choice);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1362;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.TAG:
            case TailspinParser.ASSERT:
            case TailspinParser.BY:
            case TailspinParser.COMPOSER:
            case TailspinParser.DATA:
            case TailspinParser.DEF:
            case TailspinParser.DO:
            case TailspinParser.EDGE:
            case TailspinParser.END:
            case TailspinParser.FROM:
            case TailspinParser.INCLUDE:
            case TailspinParser.LOCAL:
            case TailspinParser.MOD:
            case TailspinParser.MODIFIED:
            case TailspinParser.MODIFY:
            case TailspinParser.OPERATOR:
            case TailspinParser.OTHERWISE:
            case TailspinParser.PROCESSOR:
            case TailspinParser.PROGRAM:
            case TailspinParser.PROVIDED:
            case TailspinParser.RULE:
            case TailspinParser.SHADOWED:
            case TailspinParser.TEMPLATES:
            case TailspinParser.TEST:
            case TailspinParser.TYPESTATE:
            case TailspinParser.USE:
            case TailspinParser.WHEN:
            case TailspinParser.WITH:
            case TailspinParser.NAME:
            case TailspinParser.STRING_OPEN:
                {
                this.state = 1348;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 3) {
                    {
                    this.state = 1347;
                    this.tag();
                    }
                }

                this.state = 1352;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TailspinParser.ASSERT:
                case TailspinParser.BY:
                case TailspinParser.COMPOSER:
                case TailspinParser.DATA:
                case TailspinParser.DEF:
                case TailspinParser.DO:
                case TailspinParser.EDGE:
                case TailspinParser.END:
                case TailspinParser.FROM:
                case TailspinParser.INCLUDE:
                case TailspinParser.LOCAL:
                case TailspinParser.MOD:
                case TailspinParser.MODIFIED:
                case TailspinParser.MODIFY:
                case TailspinParser.OPERATOR:
                case TailspinParser.OTHERWISE:
                case TailspinParser.PROCESSOR:
                case TailspinParser.PROGRAM:
                case TailspinParser.PROVIDED:
                case TailspinParser.RULE:
                case TailspinParser.SHADOWED:
                case TailspinParser.TEMPLATES:
                case TailspinParser.TEST:
                case TailspinParser.TYPESTATE:
                case TailspinParser.USE:
                case TailspinParser.WHEN:
                case TailspinParser.WITH:
                case TailspinParser.NAME:
                    {
                    this.state = 1350;
                    this.name();
                    }
                    break;
                case TailspinParser.STRING_OPEN:
                    {
                    this.state = 1351;
                    this.quoted();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            case TailspinParser.EQUALS:
                {
                this.state = 1354;
                this.match(TailspinParser.EQUALS);
                this.state = 1356;
                this.errorHandler.sync(this);
                _la = this.tokenStream.LA(1);
                if (_la === 3) {
                    {
                    this.state = 1355;
                    this.tag();
                    }
                }

                this.state = 1360;
                this.errorHandler.sync(this);
                switch (this.tokenStream.LA(1)) {
                case TailspinParser.CARET:
                case TailspinParser.DOLLAR:
                case TailspinParser.SECTION:
                    {
                    this.state = 1358;
                    this.source();
                    }
                    break;
                case TailspinParser.STRING_OPEN:
                    {
                    this.state = 1359;
                    this.quoted();
                    }
                    break;
                default:
                    throw new antlr.NoViableAltException(this);
                }
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
            this.state = 1365;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 68) {
                {
                this.state = 1364;
                this.match(TailspinParser.UNIT);
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public key(): KeyContext {
        let localContext = new KeyContext(this.context, this.state);
        this.enterRule(localContext, 260, TailspinParser.RULE_key);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1367;
            this.keyName();
            this.state = 1368;
            this.match(TailspinParser.COLON);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public keyName(): KeyNameContext {
        let localContext = new KeyNameContext(this.context, this.state);
        this.enterRule(localContext, 262, TailspinParser.RULE_keyName);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1370;
            this.match(TailspinParser.KEY);
            this.state = 1372;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 100) {
                {
                this.state = 1371;
                this.qualifier();
                }
            }

            this.state = 1375;
            this.errorHandler.sync(this);
            _la = this.tokenStream.LA(1);
            if (_la === 95) {
                {
                this.state = 1374;
                this.match(TailspinParser.HASH);
                }
            }

            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public qualifier(): QualifierContext {
        let localContext = new QualifierContext(this.context, this.state);
        this.enterRule(localContext, 264, TailspinParser.RULE_qualifier);
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1377;
            this.match(TailspinParser.SLASH);
            this.state = 1378;
            this.name();
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public name(): NameContext {
        let localContext = new NameContext(this.context, this.state);
        this.enterRule(localContext, 266, TailspinParser.RULE_name);
        try {
            this.state = 1382;
            this.errorHandler.sync(this);
            switch (this.tokenStream.LA(1)) {
            case TailspinParser.ASSERT:
            case TailspinParser.BY:
            case TailspinParser.COMPOSER:
            case TailspinParser.DATA:
            case TailspinParser.DEF:
            case TailspinParser.DO:
            case TailspinParser.END:
            case TailspinParser.FROM:
            case TailspinParser.INCLUDE:
            case TailspinParser.LOCAL:
            case TailspinParser.MOD:
            case TailspinParser.MODIFIED:
            case TailspinParser.MODIFY:
            case TailspinParser.OPERATOR:
            case TailspinParser.OTHERWISE:
            case TailspinParser.PROCESSOR:
            case TailspinParser.PROGRAM:
            case TailspinParser.PROVIDED:
            case TailspinParser.RULE:
            case TailspinParser.SHADOWED:
            case TailspinParser.TEMPLATES:
            case TailspinParser.TEST:
            case TailspinParser.TYPESTATE:
            case TailspinParser.USE:
            case TailspinParser.WHEN:
            case TailspinParser.WITH:
            case TailspinParser.NAME:
                this.enterOuterAlt(localContext, 1);
                {
                this.state = 1380;
                this.plainName();
                }
                break;
            case TailspinParser.EDGE:
                this.enterOuterAlt(localContext, 2);
                {
                this.state = 1381;
                this.match(TailspinParser.EDGE);
                }
                break;
            default:
                throw new antlr.NoViableAltException(this);
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }
    public plainName(): PlainNameContext {
        let localContext = new PlainNameContext(this.context, this.state);
        this.enterRule(localContext, 268, TailspinParser.RULE_plainName);
        let _la: number;
        try {
            this.enterOuterAlt(localContext, 1);
            {
            this.state = 1384;
            _la = this.tokenStream.LA(1);
            if(!(((((_la - 32)) & ~0x1F) === 0 && ((1 << (_la - 32)) & 268435391) !== 0))) {
            this.errorHandler.recoverInline(this);
            }
            else {
                this.errorHandler.reportMatch(this);
                this.consume();
            }
            }
        }
        catch (re) {
            if (re instanceof antlr.RecognitionException) {
                this.errorHandler.reportError(this, re);
                this.errorHandler.recover(this, re);
            } else {
                throw re;
            }
        }
        finally {
            this.exitRule();
        }
        return localContext;
    }

    public static readonly _serializedATN: number[] = [
        4,1,112,1387,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,
        7,6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,
        13,2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,
        20,7,20,2,21,7,21,2,22,7,22,2,23,7,23,2,24,7,24,2,25,7,25,2,26,7,
        26,2,27,7,27,2,28,7,28,2,29,7,29,2,30,7,30,2,31,7,31,2,32,7,32,2,
        33,7,33,2,34,7,34,2,35,7,35,2,36,7,36,2,37,7,37,2,38,7,38,2,39,7,
        39,2,40,7,40,2,41,7,41,2,42,7,42,2,43,7,43,2,44,7,44,2,45,7,45,2,
        46,7,46,2,47,7,47,2,48,7,48,2,49,7,49,2,50,7,50,2,51,7,51,2,52,7,
        52,2,53,7,53,2,54,7,54,2,55,7,55,2,56,7,56,2,57,7,57,2,58,7,58,2,
        59,7,59,2,60,7,60,2,61,7,61,2,62,7,62,2,63,7,63,2,64,7,64,2,65,7,
        65,2,66,7,66,2,67,7,67,2,68,7,68,2,69,7,69,2,70,7,70,2,71,7,71,2,
        72,7,72,2,73,7,73,2,74,7,74,2,75,7,75,2,76,7,76,2,77,7,77,2,78,7,
        78,2,79,7,79,2,80,7,80,2,81,7,81,2,82,7,82,2,83,7,83,2,84,7,84,2,
        85,7,85,2,86,7,86,2,87,7,87,2,88,7,88,2,89,7,89,2,90,7,90,2,91,7,
        91,2,92,7,92,2,93,7,93,2,94,7,94,2,95,7,95,2,96,7,96,2,97,7,97,2,
        98,7,98,2,99,7,99,2,100,7,100,2,101,7,101,2,102,7,102,2,103,7,103,
        2,104,7,104,2,105,7,105,2,106,7,106,2,107,7,107,2,108,7,108,2,109,
        7,109,2,110,7,110,2,111,7,111,2,112,7,112,2,113,7,113,2,114,7,114,
        2,115,7,115,2,116,7,116,2,117,7,117,2,118,7,118,2,119,7,119,2,120,
        7,120,2,121,7,121,2,122,7,122,2,123,7,123,2,124,7,124,2,125,7,125,
        2,126,7,126,2,127,7,127,2,128,7,128,2,129,7,129,2,130,7,130,2,131,
        7,131,2,132,7,132,2,133,7,133,2,134,7,134,1,0,5,0,272,8,0,10,0,12,
        0,275,9,0,1,0,5,0,278,8,0,10,0,12,0,281,9,0,1,0,5,0,284,8,0,10,0,
        12,0,287,9,0,1,0,1,0,1,1,1,1,1,1,1,2,1,2,1,2,1,2,1,2,1,2,3,2,300,
        8,2,1,3,1,3,1,3,1,3,1,3,1,3,1,4,1,4,1,4,1,4,1,4,1,4,3,4,314,8,4,
        1,5,1,5,1,5,1,5,3,5,320,8,5,1,6,1,6,1,6,1,6,1,6,1,6,1,7,1,7,1,7,
        1,7,5,7,332,8,7,10,7,12,7,335,9,7,1,8,1,8,1,8,1,8,1,8,1,8,1,8,3,
        8,344,8,8,1,8,1,8,1,8,3,8,349,8,8,1,9,1,9,1,9,5,9,354,8,9,10,9,12,
        9,357,9,9,1,10,1,10,1,10,1,10,1,10,3,10,364,8,10,1,11,1,11,1,11,
        1,11,1,11,1,11,1,12,1,12,1,12,1,12,1,12,3,12,377,8,12,1,12,1,12,
        1,12,1,12,1,12,1,12,1,12,1,13,1,13,1,14,1,14,1,14,1,14,5,14,392,
        8,14,10,14,12,14,395,9,14,1,14,1,14,1,15,1,15,1,15,5,15,402,8,15,
        10,15,12,15,405,9,15,1,15,1,15,1,16,1,16,3,16,411,8,16,1,16,1,16,
        1,17,1,17,1,17,1,17,3,17,419,8,17,4,17,421,8,17,11,17,12,17,422,
        1,17,1,17,1,18,1,18,1,18,1,18,1,18,5,18,432,8,18,10,18,12,18,435,
        9,18,1,18,1,18,3,18,439,8,18,1,19,1,19,3,19,443,8,19,1,19,3,19,446,
        8,19,1,20,1,20,1,20,1,20,5,20,452,8,20,10,20,12,20,455,9,20,1,21,
        1,21,1,21,1,21,1,22,1,22,1,22,1,23,1,23,3,23,466,8,23,1,23,5,23,
        469,8,23,10,23,12,23,472,9,23,1,24,3,24,475,8,24,1,24,1,24,3,24,
        479,8,24,1,24,3,24,482,8,24,1,24,1,24,1,25,4,25,487,8,25,11,25,12,
        25,488,1,25,1,25,3,25,493,8,25,1,26,1,26,1,26,5,26,498,8,26,10,26,
        12,26,501,9,26,1,26,3,26,504,8,26,1,26,4,26,507,8,26,11,26,12,26,
        508,1,26,1,26,1,26,1,27,1,27,1,27,4,27,517,8,27,11,27,12,27,518,
        1,27,1,27,1,27,1,28,5,28,525,8,28,10,28,12,28,528,9,28,1,28,1,28,
        1,28,1,28,1,28,1,29,1,29,1,29,1,29,1,30,1,30,1,30,1,30,3,30,543,
        8,30,1,30,3,30,546,8,30,1,31,1,31,1,31,3,31,551,8,31,1,32,1,32,1,
        32,3,32,556,8,32,1,33,1,33,1,33,3,33,561,8,33,1,33,4,33,564,8,33,
        11,33,12,33,565,1,33,1,33,1,33,1,34,1,34,1,34,3,34,574,8,34,1,34,
        4,34,577,8,34,11,34,12,34,578,1,34,1,34,1,34,1,35,1,35,1,35,3,35,
        587,8,35,1,36,1,36,1,36,1,36,1,36,4,36,594,8,36,11,36,12,36,595,
        1,36,1,36,1,37,1,37,3,37,602,8,37,1,38,1,38,3,38,606,8,38,1,39,1,
        39,5,39,610,8,39,10,39,12,39,613,9,39,1,40,1,40,1,40,1,41,1,41,1,
        41,1,41,1,41,1,41,3,41,624,8,41,3,41,626,8,41,1,42,1,42,1,42,1,42,
        3,42,632,8,42,1,43,1,43,1,43,1,43,1,43,5,43,639,8,43,10,43,12,43,
        642,9,43,1,43,1,43,1,43,1,43,1,44,1,44,3,44,650,8,44,1,44,3,44,653,
        8,44,1,44,1,44,1,44,1,44,1,44,1,45,1,45,1,45,1,45,5,45,664,8,45,
        10,45,12,45,667,9,45,1,45,1,45,1,46,1,46,3,46,673,8,46,1,46,1,46,
        1,47,1,47,1,47,1,47,3,47,681,8,47,1,47,1,47,1,47,1,47,1,47,3,47,
        688,8,47,1,48,3,48,691,8,48,1,48,1,48,1,48,1,48,3,48,697,8,48,1,
        49,3,49,700,8,49,1,49,1,49,1,50,3,50,705,8,50,1,50,1,50,3,50,709,
        8,50,1,51,1,51,1,51,1,52,1,52,5,52,716,8,52,10,52,12,52,719,9,52,
        1,53,1,53,1,53,1,54,1,54,5,54,726,8,54,10,54,12,54,729,9,54,1,55,
        1,55,1,55,1,56,3,56,735,8,56,1,56,1,56,1,56,1,56,1,56,3,56,742,8,
        56,1,56,3,56,745,8,56,1,56,1,56,1,57,1,57,1,58,1,58,1,58,1,58,1,
        58,5,58,756,8,58,10,58,12,58,759,9,58,1,58,3,58,762,8,58,3,58,764,
        8,58,3,58,766,8,58,1,58,1,58,1,59,1,59,1,59,1,60,1,60,1,60,1,60,
        5,60,777,8,60,10,60,12,60,780,9,60,3,60,782,8,60,1,60,1,60,1,61,
        3,61,787,8,61,1,61,1,61,1,62,1,62,1,62,1,62,1,62,5,62,796,8,62,10,
        62,12,62,799,9,62,3,62,801,8,62,1,62,1,62,1,63,1,63,1,63,1,63,5,
        63,809,8,63,10,63,12,63,812,9,63,3,63,814,8,63,1,63,1,63,1,64,1,
        64,3,64,820,8,64,1,65,1,65,1,65,1,66,1,66,4,66,827,8,66,11,66,12,
        66,828,1,66,1,66,1,67,1,67,3,67,835,8,67,1,68,1,68,1,68,1,68,1,69,
        1,69,3,69,843,8,69,1,70,1,70,1,70,1,71,1,71,5,71,850,8,71,10,71,
        12,71,853,9,71,1,71,1,71,1,72,1,72,1,72,3,72,860,8,72,1,73,1,73,
        1,73,1,73,1,74,1,74,1,74,1,74,1,74,3,74,871,8,74,1,74,3,74,874,8,
        74,1,74,5,74,877,8,74,10,74,12,74,880,9,74,1,74,3,74,883,8,74,1,
        74,1,74,1,75,1,75,3,75,889,8,75,1,76,1,76,1,76,3,76,894,8,76,1,76,
        3,76,897,8,76,1,76,1,76,1,77,1,77,3,77,903,8,77,1,78,1,78,1,78,1,
        78,1,79,1,79,1,79,1,80,1,80,3,80,914,8,80,1,80,3,80,917,8,80,1,81,
        1,81,1,81,1,82,1,82,3,82,924,8,82,1,82,3,82,927,8,82,1,83,1,83,3,
        83,931,8,83,1,83,3,83,934,8,83,1,84,1,84,3,84,938,8,84,1,84,5,84,
        941,8,84,10,84,12,84,944,9,84,1,85,1,85,1,85,3,85,949,8,85,1,86,
        1,86,3,86,953,8,86,1,86,3,86,956,8,86,1,87,1,87,1,87,1,87,3,87,962,
        8,87,4,87,964,8,87,11,87,12,87,965,1,87,1,87,1,88,1,88,1,88,1,88,
        3,88,974,8,88,1,89,1,89,1,89,1,89,1,89,1,90,1,90,1,90,1,90,1,91,
        3,91,986,8,91,1,91,1,91,5,91,990,8,91,10,91,12,91,993,9,91,1,92,
        1,92,1,92,1,92,1,92,1,92,3,92,1001,8,92,1,93,1,93,3,93,1005,8,93,
        1,94,1,94,1,94,1,94,5,94,1011,8,94,10,94,12,94,1014,9,94,1,94,1,
        94,1,95,1,95,1,95,1,95,5,95,1022,8,95,10,95,12,95,1025,9,95,3,95,
        1027,8,95,1,95,1,95,1,96,1,96,3,96,1033,8,96,1,97,1,97,1,97,1,97,
        1,97,5,97,1040,8,97,10,97,12,97,1043,9,97,1,97,1,97,1,97,1,97,1,
        98,1,98,1,98,1,99,1,99,3,99,1054,8,99,1,99,3,99,1057,8,99,1,99,1,
        99,1,99,5,99,1062,8,99,10,99,12,99,1065,9,99,3,99,1067,8,99,1,99,
        1,99,1,100,1,100,3,100,1073,8,100,1,100,1,100,1,101,1,101,1,101,
        1,101,3,101,1081,8,101,1,101,5,101,1084,8,101,10,101,12,101,1087,
        9,101,1,102,1,102,1,102,1,102,1,102,1,103,1,103,1,103,1,103,1,103,
        3,103,1099,8,103,1,103,1,103,1,103,1,103,1,103,1,103,1,103,1,103,
        1,103,1,103,1,103,3,103,1112,8,103,1,104,1,104,1,104,3,104,1117,
        8,104,1,104,1,104,1,104,3,104,1122,8,104,3,104,1124,8,104,1,105,
        1,105,3,105,1128,8,105,1,106,1,106,3,106,1132,8,106,1,106,3,106,
        1135,8,106,1,106,3,106,1138,8,106,1,107,1,107,1,107,5,107,1143,8,
        107,10,107,12,107,1146,9,107,1,107,3,107,1149,8,107,1,107,1,107,
        1,108,1,108,1,108,3,108,1156,8,108,1,109,1,109,3,109,1160,8,109,
        1,109,1,109,3,109,1164,8,109,5,109,1166,8,109,10,109,12,109,1169,
        9,109,1,109,3,109,1172,8,109,1,109,1,109,3,109,1176,8,109,1,110,
        1,110,1,110,1,110,1,111,1,111,3,111,1184,8,111,1,111,1,111,3,111,
        1188,8,111,1,112,1,112,1,112,1,112,4,112,1194,8,112,11,112,12,112,
        1195,1,112,1,112,1,113,1,113,1,113,1,113,1,113,1,113,3,113,1206,
        8,113,3,113,1208,8,113,1,114,1,114,1,114,3,114,1213,8,114,1,114,
        1,114,1,114,1,114,1,114,1,114,3,114,1221,8,114,1,114,1,114,5,114,
        1225,8,114,10,114,12,114,1228,9,114,1,114,1,114,1,115,1,115,1,115,
        1,115,1,116,1,116,1,116,5,116,1239,8,116,10,116,12,116,1242,9,116,
        3,116,1244,8,116,1,117,1,117,3,117,1248,8,117,1,117,1,117,1,118,
        1,118,1,118,1,118,1,118,1,118,1,118,1,118,3,118,1260,8,118,1,118,
        1,118,1,118,1,118,1,118,3,118,1267,8,118,3,118,1269,8,118,1,118,
        1,118,3,118,1273,8,118,1,119,1,119,1,119,1,120,1,120,1,120,1,120,
        1,121,1,121,1,121,1,121,1,122,1,122,1,122,1,122,5,122,1290,8,122,
        10,122,12,122,1293,9,122,1,123,1,123,1,123,1,123,5,123,1299,8,123,
        10,123,12,123,1302,9,123,1,124,1,124,3,124,1306,8,124,1,125,1,125,
        4,125,1310,8,125,11,125,12,125,1311,1,125,1,125,1,126,1,126,1,126,
        1,126,1,126,3,126,1321,8,126,3,126,1323,8,126,1,127,1,127,1,127,
        1,127,1,127,1,127,1,128,1,128,3,128,1333,8,128,1,128,1,128,1,128,
        5,128,1338,8,128,10,128,12,128,1341,9,128,1,128,1,128,1,128,3,128,
        1346,8,128,1,129,3,129,1349,8,129,1,129,1,129,3,129,1353,8,129,1,
        129,1,129,3,129,1357,8,129,1,129,1,129,3,129,1361,8,129,3,129,1363,
        8,129,1,129,3,129,1366,8,129,1,130,1,130,1,130,1,131,1,131,3,131,
        1373,8,131,1,131,3,131,1376,8,131,1,132,1,132,1,132,1,133,1,133,
        3,133,1383,8,133,1,134,1,134,1,134,0,0,135,0,2,4,6,8,10,12,14,16,
        18,20,22,24,26,28,30,32,34,36,38,40,42,44,46,48,50,52,54,56,58,60,
        62,64,66,68,70,72,74,76,78,80,82,84,86,88,90,92,94,96,98,100,102,
        104,106,108,110,112,114,116,118,120,122,124,126,128,130,132,134,
        136,138,140,142,144,146,148,150,152,154,156,158,160,162,164,166,
        168,170,172,174,176,178,180,182,184,186,188,190,192,194,196,198,
        200,202,204,206,208,210,212,214,216,218,220,222,224,226,228,230,
        232,234,236,238,240,242,244,246,248,250,252,254,256,258,260,262,
        264,266,268,0,5,1,0,62,64,1,0,12,13,4,0,2,2,14,14,90,90,101,101,
        1,0,96,97,2,0,32,37,39,59,1462,0,273,1,0,0,0,2,290,1,0,0,0,4,299,
        1,0,0,0,6,301,1,0,0,0,8,307,1,0,0,0,10,315,1,0,0,0,12,321,1,0,0,
        0,14,327,1,0,0,0,16,348,1,0,0,0,18,350,1,0,0,0,20,358,1,0,0,0,22,
        365,1,0,0,0,24,371,1,0,0,0,26,385,1,0,0,0,28,387,1,0,0,0,30,398,
        1,0,0,0,32,408,1,0,0,0,34,414,1,0,0,0,36,426,1,0,0,0,38,442,1,0,
        0,0,40,447,1,0,0,0,42,456,1,0,0,0,44,460,1,0,0,0,46,465,1,0,0,0,
        48,481,1,0,0,0,50,492,1,0,0,0,52,494,1,0,0,0,54,513,1,0,0,0,56,526,
        1,0,0,0,58,534,1,0,0,0,60,545,1,0,0,0,62,550,1,0,0,0,64,552,1,0,
        0,0,66,557,1,0,0,0,68,570,1,0,0,0,70,583,1,0,0,0,72,588,1,0,0,0,
        74,601,1,0,0,0,76,603,1,0,0,0,78,607,1,0,0,0,80,614,1,0,0,0,82,625,
        1,0,0,0,84,627,1,0,0,0,86,633,1,0,0,0,88,652,1,0,0,0,90,659,1,0,
        0,0,92,670,1,0,0,0,94,687,1,0,0,0,96,690,1,0,0,0,98,699,1,0,0,0,
        100,704,1,0,0,0,102,710,1,0,0,0,104,713,1,0,0,0,106,720,1,0,0,0,
        108,723,1,0,0,0,110,730,1,0,0,0,112,734,1,0,0,0,114,748,1,0,0,0,
        116,750,1,0,0,0,118,769,1,0,0,0,120,772,1,0,0,0,122,786,1,0,0,0,
        124,790,1,0,0,0,126,804,1,0,0,0,128,819,1,0,0,0,130,821,1,0,0,0,
        132,824,1,0,0,0,134,834,1,0,0,0,136,836,1,0,0,0,138,840,1,0,0,0,
        140,844,1,0,0,0,142,847,1,0,0,0,144,859,1,0,0,0,146,861,1,0,0,0,
        148,865,1,0,0,0,150,888,1,0,0,0,152,896,1,0,0,0,154,900,1,0,0,0,
        156,904,1,0,0,0,158,908,1,0,0,0,160,916,1,0,0,0,162,918,1,0,0,0,
        164,926,1,0,0,0,166,928,1,0,0,0,168,935,1,0,0,0,170,945,1,0,0,0,
        172,950,1,0,0,0,174,957,1,0,0,0,176,969,1,0,0,0,178,975,1,0,0,0,
        180,980,1,0,0,0,182,985,1,0,0,0,184,1000,1,0,0,0,186,1002,1,0,0,
        0,188,1006,1,0,0,0,190,1017,1,0,0,0,192,1030,1,0,0,0,194,1034,1,
        0,0,0,196,1048,1,0,0,0,198,1051,1,0,0,0,200,1070,1,0,0,0,202,1080,
        1,0,0,0,204,1088,1,0,0,0,206,1093,1,0,0,0,208,1123,1,0,0,0,210,1125,
        1,0,0,0,212,1129,1,0,0,0,214,1139,1,0,0,0,216,1152,1,0,0,0,218,1157,
        1,0,0,0,220,1177,1,0,0,0,222,1183,1,0,0,0,224,1189,1,0,0,0,226,1207,
        1,0,0,0,228,1220,1,0,0,0,230,1231,1,0,0,0,232,1235,1,0,0,0,234,1247,
        1,0,0,0,236,1251,1,0,0,0,238,1274,1,0,0,0,240,1277,1,0,0,0,242,1281,
        1,0,0,0,244,1285,1,0,0,0,246,1294,1,0,0,0,248,1305,1,0,0,0,250,1307,
        1,0,0,0,252,1322,1,0,0,0,254,1324,1,0,0,0,256,1330,1,0,0,0,258,1362,
        1,0,0,0,260,1367,1,0,0,0,262,1370,1,0,0,0,264,1377,1,0,0,0,266,1382,
        1,0,0,0,268,1384,1,0,0,0,270,272,3,58,29,0,271,270,1,0,0,0,272,275,
        1,0,0,0,273,271,1,0,0,0,273,274,1,0,0,0,274,279,1,0,0,0,275,273,
        1,0,0,0,276,278,3,2,1,0,277,276,1,0,0,0,278,281,1,0,0,0,279,277,
        1,0,0,0,279,280,1,0,0,0,280,285,1,0,0,0,281,279,1,0,0,0,282,284,
        3,4,2,0,283,282,1,0,0,0,284,287,1,0,0,0,285,283,1,0,0,0,285,286,
        1,0,0,0,286,288,1,0,0,0,287,285,1,0,0,0,288,289,5,0,0,1,289,1,1,
        0,0,0,290,291,5,41,0,0,291,292,3,142,71,0,292,3,1,0,0,0,293,300,
        3,6,3,0,294,300,3,14,7,0,295,300,3,20,10,0,296,300,3,52,26,0,297,
        300,3,12,6,0,298,300,3,8,4,0,299,293,1,0,0,0,299,294,1,0,0,0,299,
        295,1,0,0,0,299,296,1,0,0,0,299,297,1,0,0,0,299,298,1,0,0,0,300,
        5,1,0,0,0,301,302,5,36,0,0,302,303,5,1,0,0,303,304,5,88,0,0,304,
        305,3,76,38,0,305,306,5,81,0,0,306,7,1,0,0,0,307,313,3,78,39,0,308,
        314,5,85,0,0,309,314,3,80,40,0,310,314,3,10,5,0,311,312,5,10,0,0,
        312,314,3,12,6,0,313,308,1,0,0,0,313,309,1,0,0,0,313,310,1,0,0,0,
        313,311,1,0,0,0,314,9,1,0,0,0,315,316,5,8,0,0,316,319,5,85,0,0,317,
        320,3,158,79,0,318,320,5,31,0,0,319,317,1,0,0,0,319,318,1,0,0,0,
        320,11,1,0,0,0,321,322,7,0,0,0,322,323,3,168,84,0,323,324,5,88,0,
        0,324,325,3,76,38,0,325,326,5,81,0,0,326,13,1,0,0,0,327,328,5,35,
        0,0,328,333,3,16,8,0,329,330,5,89,0,0,330,332,3,16,8,0,331,329,1,
        0,0,0,332,335,1,0,0,0,333,331,1,0,0,0,333,334,1,0,0,0,334,15,1,0,
        0,0,335,333,1,0,0,0,336,343,3,266,133,0,337,344,3,198,99,0,338,339,
        5,95,0,0,339,340,5,75,0,0,340,341,3,18,9,0,341,342,5,76,0,0,342,
        344,1,0,0,0,343,337,1,0,0,0,343,338,1,0,0,0,344,349,1,0,0,0,345,
        346,3,142,71,0,346,347,3,198,99,0,347,349,1,0,0,0,348,336,1,0,0,
        0,348,345,1,0,0,0,349,17,1,0,0,0,350,355,3,266,133,0,351,352,5,89,
        0,0,352,354,3,266,133,0,353,351,1,0,0,0,354,357,1,0,0,0,355,353,
        1,0,0,0,355,356,1,0,0,0,356,19,1,0,0,0,357,355,1,0,0,0,358,363,6,
        10,-1,0,359,364,3,22,11,0,360,364,3,24,12,0,361,364,3,28,14,0,362,
        364,3,228,114,0,363,359,1,0,0,0,363,360,1,0,0,0,363,361,1,0,0,0,
        363,362,1,0,0,0,364,21,1,0,0,0,365,366,5,53,0,0,366,367,3,32,16,
        0,367,368,3,40,20,0,368,369,3,46,23,0,369,370,3,44,22,0,370,23,1,
        0,0,0,371,372,5,46,0,0,372,373,5,69,0,0,373,374,3,26,13,0,374,376,
        3,266,133,0,375,377,3,34,17,0,376,375,1,0,0,0,376,377,1,0,0,0,377,
        378,1,0,0,0,378,379,3,26,13,0,379,380,5,71,0,0,380,381,3,36,18,0,
        381,382,3,40,20,0,382,383,3,46,23,0,383,384,3,44,22,0,384,25,1,0,
        0,0,385,386,3,266,133,0,386,27,1,0,0,0,387,388,5,48,0,0,388,389,
        3,32,16,0,389,393,3,50,25,0,390,392,3,30,15,0,391,390,1,0,0,0,392,
        395,1,0,0,0,393,391,1,0,0,0,393,394,1,0,0,0,394,396,1,0,0,0,395,
        393,1,0,0,0,396,397,3,44,22,0,397,29,1,0,0,0,398,399,5,55,0,0,399,
        403,3,266,133,0,400,402,3,20,10,0,401,400,1,0,0,0,402,405,1,0,0,
        0,403,401,1,0,0,0,403,404,1,0,0,0,404,406,1,0,0,0,405,403,1,0,0,
        0,406,407,3,44,22,0,407,31,1,0,0,0,408,410,3,266,133,0,409,411,3,
        34,17,0,410,409,1,0,0,0,410,411,1,0,0,0,411,412,1,0,0,0,412,413,
        3,36,18,0,413,33,1,0,0,0,414,415,5,82,0,0,415,420,5,75,0,0,416,418,
        3,260,130,0,417,419,5,89,0,0,418,417,1,0,0,0,418,419,1,0,0,0,419,
        421,1,0,0,0,420,416,1,0,0,0,421,422,1,0,0,0,422,420,1,0,0,0,422,
        423,1,0,0,0,423,424,1,0,0,0,424,425,5,76,0,0,425,35,1,0,0,0,426,
        438,6,18,-1,0,427,428,5,15,0,0,428,433,3,38,19,0,429,430,5,89,0,
        0,430,432,3,38,19,0,431,429,1,0,0,0,432,435,1,0,0,0,433,431,1,0,
        0,0,433,434,1,0,0,0,434,436,1,0,0,0,435,433,1,0,0,0,436,437,5,42,
        0,0,437,439,1,0,0,0,438,427,1,0,0,0,438,439,1,0,0,0,439,37,1,0,0,
        0,440,443,3,266,133,0,441,443,3,142,71,0,442,440,1,0,0,0,442,441,
        1,0,0,0,443,445,1,0,0,0,444,446,3,198,99,0,445,444,1,0,0,0,445,446,
        1,0,0,0,446,39,1,0,0,0,447,453,6,20,-1,0,448,449,3,42,21,0,449,450,
        6,20,-1,0,450,452,1,0,0,0,451,448,1,0,0,0,452,455,1,0,0,0,453,451,
        1,0,0,0,453,454,1,0,0,0,454,41,1,0,0,0,455,453,1,0,0,0,456,457,5,
        16,0,0,457,458,3,198,99,0,458,459,3,36,18,0,459,43,1,0,0,0,460,461,
        5,39,0,0,461,462,3,266,133,0,462,45,1,0,0,0,463,466,3,50,25,0,464,
        466,3,48,24,0,465,463,1,0,0,0,465,464,1,0,0,0,466,470,1,0,0,0,467,
        469,3,48,24,0,468,467,1,0,0,0,469,472,1,0,0,0,470,468,1,0,0,0,470,
        471,1,0,0,0,471,47,1,0,0,0,472,470,1,0,0,0,473,475,5,57,0,0,474,
        473,1,0,0,0,474,475,1,0,0,0,475,476,1,0,0,0,476,478,3,198,99,0,477,
        479,5,37,0,0,478,477,1,0,0,0,478,479,1,0,0,0,479,482,1,0,0,0,480,
        482,5,47,0,0,481,474,1,0,0,0,481,480,1,0,0,0,482,483,1,0,0,0,483,
        484,3,50,25,0,484,49,1,0,0,0,485,487,3,4,2,0,486,485,1,0,0,0,487,
        488,1,0,0,0,488,486,1,0,0,0,488,489,1,0,0,0,489,493,1,0,0,0,490,
        491,5,85,0,0,491,493,5,31,0,0,492,486,1,0,0,0,492,490,1,0,0,0,493,
        51,1,0,0,0,494,495,5,54,0,0,495,499,3,142,71,0,496,498,3,58,29,0,
        497,496,1,0,0,0,498,501,1,0,0,0,499,497,1,0,0,0,499,500,1,0,0,0,
        500,503,1,0,0,0,501,499,1,0,0,0,502,504,3,54,27,0,503,502,1,0,0,
        0,503,504,1,0,0,0,504,506,1,0,0,0,505,507,3,56,28,0,506,505,1,0,
        0,0,507,508,1,0,0,0,508,506,1,0,0,0,508,509,1,0,0,0,509,510,1,0,
        0,0,510,511,5,39,0,0,511,512,3,142,71,0,512,53,1,0,0,0,513,514,5,
        45,0,0,514,516,5,49,0,0,515,517,3,4,2,0,516,515,1,0,0,0,517,518,
        1,0,0,0,518,516,1,0,0,0,518,519,1,0,0,0,519,520,1,0,0,0,520,521,
        5,39,0,0,521,522,5,49,0,0,522,55,1,0,0,0,523,525,3,4,2,0,524,523,
        1,0,0,0,525,528,1,0,0,0,526,524,1,0,0,0,526,527,1,0,0,0,527,529,
        1,0,0,0,528,526,1,0,0,0,529,530,5,32,0,0,530,531,3,78,39,0,531,532,
        3,198,99,0,532,533,3,142,71,0,533,57,1,0,0,0,534,535,5,56,0,0,535,
        536,6,29,-1,0,536,537,3,60,30,0,537,59,1,0,0,0,538,542,5,17,0,0,
        539,543,3,64,32,0,540,541,5,40,0,0,541,543,3,62,31,0,542,539,1,0,
        0,0,542,540,1,0,0,0,543,546,1,0,0,0,544,546,3,62,31,0,545,538,1,
        0,0,0,545,544,1,0,0,0,546,61,1,0,0,0,547,551,3,66,33,0,548,551,3,
        68,34,0,549,551,3,70,35,0,550,547,1,0,0,0,550,548,1,0,0,0,550,549,
        1,0,0,0,551,63,1,0,0,0,552,555,5,29,0,0,553,554,5,40,0,0,554,556,
        3,74,37,0,555,553,1,0,0,0,555,556,1,0,0,0,556,65,1,0,0,0,557,558,
        5,52,0,0,558,560,3,74,37,0,559,561,3,72,36,0,560,559,1,0,0,0,560,
        561,1,0,0,0,561,563,1,0,0,0,562,564,3,4,2,0,563,562,1,0,0,0,564,
        565,1,0,0,0,565,563,1,0,0,0,565,566,1,0,0,0,566,567,1,0,0,0,567,
        568,5,39,0,0,568,569,3,74,37,0,569,67,1,0,0,0,570,571,5,44,0,0,571,
        573,3,142,71,0,572,574,3,72,36,0,573,572,1,0,0,0,573,574,1,0,0,0,
        574,576,1,0,0,0,575,577,3,4,2,0,576,575,1,0,0,0,577,578,1,0,0,0,
        578,576,1,0,0,0,578,579,1,0,0,0,579,580,1,0,0,0,580,581,5,39,0,0,
        581,582,3,142,71,0,582,69,1,0,0,0,583,586,3,142,71,0,584,587,5,30,
        0,0,585,587,3,72,36,0,586,584,1,0,0,0,586,585,1,0,0,0,587,71,1,0,
        0,0,588,589,5,58,0,0,589,593,6,36,-1,0,590,591,3,60,30,0,591,592,
        6,36,-1,0,592,594,1,0,0,0,593,590,1,0,0,0,594,595,1,0,0,0,595,593,
        1,0,0,0,595,596,1,0,0,0,596,597,1,0,0,0,597,598,5,50,0,0,598,73,
        1,0,0,0,599,602,3,266,133,0,600,602,5,28,0,0,601,599,1,0,0,0,601,
        600,1,0,0,0,602,75,1,0,0,0,603,605,3,78,39,0,604,606,3,80,40,0,605,
        604,1,0,0,0,605,606,1,0,0,0,606,77,1,0,0,0,607,611,3,94,47,0,608,
        610,3,82,41,0,609,608,1,0,0,0,610,613,1,0,0,0,611,609,1,0,0,0,611,
        612,1,0,0,0,612,79,1,0,0,0,613,611,1,0,0,0,614,615,5,9,0,0,615,616,
        5,95,0,0,616,81,1,0,0,0,617,626,5,93,0,0,618,623,5,83,0,0,619,624,
        3,94,47,0,620,624,3,162,81,0,621,624,3,84,42,0,622,624,3,88,44,0,
        623,619,1,0,0,0,623,620,1,0,0,0,623,621,1,0,0,0,623,622,1,0,0,0,
        624,626,1,0,0,0,625,617,1,0,0,0,625,618,1,0,0,0,626,83,1,0,0,0,627,
        628,5,92,0,0,628,631,5,94,0,0,629,632,3,158,79,0,630,632,3,86,43,
        0,631,629,1,0,0,0,631,630,1,0,0,0,632,85,1,0,0,0,633,634,5,6,0,0,
        634,635,5,75,0,0,635,640,3,196,98,0,636,637,5,89,0,0,637,639,3,196,
        98,0,638,636,1,0,0,0,639,642,1,0,0,0,640,638,1,0,0,0,640,641,1,0,
        0,0,641,643,1,0,0,0,642,640,1,0,0,0,643,644,5,76,0,0,644,645,5,33,
        0,0,645,646,3,190,95,0,646,87,1,0,0,0,647,649,5,84,0,0,648,650,3,
        266,133,0,649,648,1,0,0,0,649,650,1,0,0,0,650,653,1,0,0,0,651,653,
        3,90,45,0,652,647,1,0,0,0,652,651,1,0,0,0,653,654,1,0,0,0,654,655,
        5,69,0,0,655,656,3,36,18,0,656,657,3,46,23,0,657,658,3,92,46,0,658,
        89,1,0,0,0,659,660,5,73,0,0,660,665,3,266,133,0,661,662,5,81,0,0,
        662,664,3,266,133,0,663,661,1,0,0,0,664,667,1,0,0,0,665,663,1,0,
        0,0,665,666,1,0,0,0,666,668,1,0,0,0,667,665,1,0,0,0,668,669,5,74,
        0,0,669,91,1,0,0,0,670,672,5,84,0,0,671,673,3,266,133,0,672,671,
        1,0,0,0,672,673,1,0,0,0,673,674,1,0,0,0,674,675,5,71,0,0,675,93,
        1,0,0,0,676,680,3,100,50,0,677,681,3,96,48,0,678,679,5,88,0,0,679,
        681,3,120,60,0,680,677,1,0,0,0,680,678,1,0,0,0,680,681,1,0,0,0,681,
        688,1,0,0,0,682,688,3,120,60,0,683,688,3,124,62,0,684,688,3,132,
        66,0,685,688,3,136,68,0,686,688,3,140,70,0,687,676,1,0,0,0,687,682,
        1,0,0,0,687,683,1,0,0,0,687,684,1,0,0,0,687,685,1,0,0,0,687,686,
        1,0,0,0,688,95,1,0,0,0,689,691,5,103,0,0,690,689,1,0,0,0,690,691,
        1,0,0,0,691,692,1,0,0,0,692,693,5,92,0,0,693,696,3,98,49,0,694,695,
        5,88,0,0,695,697,3,104,52,0,696,694,1,0,0,0,696,697,1,0,0,0,697,
        97,1,0,0,0,698,700,5,103,0,0,699,698,1,0,0,0,699,700,1,0,0,0,700,
        701,1,0,0,0,701,702,3,100,50,0,702,99,1,0,0,0,703,705,3,102,51,0,
        704,703,1,0,0,0,704,705,1,0,0,0,705,708,1,0,0,0,706,709,3,104,52,
        0,707,709,3,142,71,0,708,706,1,0,0,0,708,707,1,0,0,0,709,101,1,0,
        0,0,710,711,5,3,0,0,711,712,5,102,0,0,712,103,1,0,0,0,713,717,3,
        108,54,0,714,716,3,106,53,0,715,714,1,0,0,0,716,719,1,0,0,0,717,
        715,1,0,0,0,717,718,1,0,0,0,718,105,1,0,0,0,719,717,1,0,0,0,720,
        721,7,1,0,0,721,722,3,108,54,0,722,107,1,0,0,0,723,727,3,112,56,
        0,724,726,3,110,55,0,725,724,1,0,0,0,726,729,1,0,0,0,727,725,1,0,
        0,0,727,728,1,0,0,0,728,109,1,0,0,0,729,727,1,0,0,0,730,731,7,2,
        0,0,731,732,3,112,56,0,732,111,1,0,0,0,733,735,3,114,57,0,734,733,
        1,0,0,0,734,735,1,0,0,0,735,741,1,0,0,0,736,742,5,65,0,0,737,742,
        5,66,0,0,738,742,5,38,0,0,739,742,3,150,75,0,740,742,3,116,58,0,
        741,736,1,0,0,0,741,737,1,0,0,0,741,738,1,0,0,0,741,739,1,0,0,0,
        741,740,1,0,0,0,742,744,1,0,0,0,743,745,5,68,0,0,744,743,1,0,0,0,
        744,745,1,0,0,0,745,746,1,0,0,0,746,747,6,56,-1,0,747,113,1,0,0,
        0,748,749,7,3,0,0,749,115,1,0,0,0,750,765,5,69,0,0,751,766,3,130,
        65,0,752,763,3,94,47,0,753,764,3,118,59,0,754,756,3,82,41,0,755,
        754,1,0,0,0,756,759,1,0,0,0,757,755,1,0,0,0,757,758,1,0,0,0,758,
        761,1,0,0,0,759,757,1,0,0,0,760,762,3,80,40,0,761,760,1,0,0,0,761,
        762,1,0,0,0,762,764,1,0,0,0,763,753,1,0,0,0,763,757,1,0,0,0,764,
        766,1,0,0,0,765,751,1,0,0,0,765,752,1,0,0,0,766,767,1,0,0,0,767,
        768,5,71,0,0,768,117,1,0,0,0,769,770,3,158,79,0,770,771,3,94,47,
        0,771,119,1,0,0,0,772,781,5,72,0,0,773,778,3,122,61,0,774,775,5,
        89,0,0,775,777,3,122,61,0,776,774,1,0,0,0,777,780,1,0,0,0,778,776,
        1,0,0,0,778,779,1,0,0,0,779,782,1,0,0,0,780,778,1,0,0,0,781,773,
        1,0,0,0,781,782,1,0,0,0,782,783,1,0,0,0,783,784,5,74,0,0,784,121,
        1,0,0,0,785,787,5,33,0,0,786,785,1,0,0,0,786,787,1,0,0,0,787,788,
        1,0,0,0,788,789,3,76,38,0,789,123,1,0,0,0,790,800,5,75,0,0,791,801,
        3,126,63,0,792,797,3,128,64,0,793,794,5,89,0,0,794,796,3,128,64,
        0,795,793,1,0,0,0,796,799,1,0,0,0,797,795,1,0,0,0,797,798,1,0,0,
        0,798,801,1,0,0,0,799,797,1,0,0,0,800,791,1,0,0,0,800,792,1,0,0,
        0,800,801,1,0,0,0,801,802,1,0,0,0,802,803,5,76,0,0,803,125,1,0,0,
        0,804,813,5,86,0,0,805,810,3,76,38,0,806,807,5,89,0,0,807,809,3,
        76,38,0,808,806,1,0,0,0,809,812,1,0,0,0,810,808,1,0,0,0,810,811,
        1,0,0,0,811,814,1,0,0,0,812,810,1,0,0,0,813,805,1,0,0,0,813,814,
        1,0,0,0,814,815,1,0,0,0,815,816,5,86,0,0,816,127,1,0,0,0,817,820,
        3,130,65,0,818,820,3,122,61,0,819,817,1,0,0,0,819,818,1,0,0,0,820,
        129,1,0,0,0,821,822,3,260,130,0,822,823,3,76,38,0,823,131,1,0,0,
        0,824,826,5,80,0,0,825,827,3,134,67,0,826,825,1,0,0,0,827,828,1,
        0,0,0,828,826,1,0,0,0,828,829,1,0,0,0,829,830,1,0,0,0,830,831,5,
        111,0,0,831,133,1,0,0,0,832,835,5,110,0,0,833,835,3,116,58,0,834,
        832,1,0,0,0,834,833,1,0,0,0,835,135,1,0,0,0,836,837,3,138,69,0,837,
        838,5,95,0,0,838,839,3,266,133,0,839,137,1,0,0,0,840,842,5,5,0,0,
        841,843,3,264,132,0,842,841,1,0,0,0,842,843,1,0,0,0,843,139,1,0,
        0,0,844,845,5,104,0,0,845,846,3,142,71,0,846,141,1,0,0,0,847,851,
        5,79,0,0,848,850,3,144,72,0,849,848,1,0,0,0,850,853,1,0,0,0,851,
        849,1,0,0,0,851,852,1,0,0,0,852,854,1,0,0,0,853,851,1,0,0,0,854,
        855,5,109,0,0,855,143,1,0,0,0,856,860,5,106,0,0,857,860,3,146,73,
        0,858,860,3,148,74,0,859,856,1,0,0,0,859,857,1,0,0,0,859,858,1,0,
        0,0,860,145,1,0,0,0,861,862,5,107,0,0,862,863,3,104,52,0,863,864,
        5,25,0,0,864,147,1,0,0,0,865,866,5,108,0,0,866,873,6,74,-1,0,867,
        868,5,88,0,0,868,874,3,94,47,0,869,871,3,160,80,0,870,869,1,0,0,
        0,870,871,1,0,0,0,871,872,1,0,0,0,872,874,3,166,83,0,873,867,1,0,
        0,0,873,870,1,0,0,0,874,878,1,0,0,0,875,877,3,82,41,0,876,875,1,
        0,0,0,877,880,1,0,0,0,878,876,1,0,0,0,878,879,1,0,0,0,879,882,1,
        0,0,0,880,878,1,0,0,0,881,883,3,80,40,0,882,881,1,0,0,0,882,883,
        1,0,0,0,883,884,1,0,0,0,884,885,5,25,0,0,885,149,1,0,0,0,886,889,
        3,152,76,0,887,889,3,156,78,0,888,886,1,0,0,0,888,887,1,0,0,0,889,
        151,1,0,0,0,890,891,5,91,0,0,891,893,6,76,-1,0,892,894,3,154,77,
        0,893,892,1,0,0,0,893,894,1,0,0,0,894,897,1,0,0,0,895,897,5,99,0,
        0,896,890,1,0,0,0,896,895,1,0,0,0,897,898,1,0,0,0,898,899,3,166,
        83,0,899,153,1,0,0,0,900,902,5,11,0,0,901,903,3,264,132,0,902,901,
        1,0,0,0,902,903,1,0,0,0,903,155,1,0,0,0,904,905,5,87,0,0,905,906,
        5,62,0,0,906,907,3,168,84,0,907,157,1,0,0,0,908,909,3,160,80,0,909,
        910,3,166,83,0,910,159,1,0,0,0,911,913,3,266,133,0,912,914,3,264,
        132,0,913,912,1,0,0,0,913,914,1,0,0,0,914,917,1,0,0,0,915,917,5,
        62,0,0,916,911,1,0,0,0,916,915,1,0,0,0,917,161,1,0,0,0,918,919,3,
        164,82,0,919,920,3,166,83,0,920,163,1,0,0,0,921,923,3,268,134,0,
        922,924,3,264,132,0,923,922,1,0,0,0,923,924,1,0,0,0,924,927,1,0,
        0,0,925,927,5,62,0,0,926,921,1,0,0,0,926,925,1,0,0,0,927,165,1,0,
        0,0,928,930,3,168,84,0,929,931,5,61,0,0,930,929,1,0,0,0,930,931,
        1,0,0,0,931,933,1,0,0,0,932,934,3,174,87,0,933,932,1,0,0,0,933,934,
        1,0,0,0,934,167,1,0,0,0,935,937,6,84,-1,0,936,938,3,180,90,0,937,
        936,1,0,0,0,937,938,1,0,0,0,938,942,1,0,0,0,939,941,3,170,85,0,940,
        939,1,0,0,0,941,944,1,0,0,0,942,940,1,0,0,0,942,943,1,0,0,0,943,
        169,1,0,0,0,944,942,1,0,0,0,945,946,3,172,86,0,946,948,6,85,-1,0,
        947,949,3,180,90,0,948,947,1,0,0,0,948,949,1,0,0,0,949,171,1,0,0,
        0,950,952,5,60,0,0,951,953,3,264,132,0,952,951,1,0,0,0,952,953,1,
        0,0,0,953,955,1,0,0,0,954,956,5,95,0,0,955,954,1,0,0,0,955,956,1,
        0,0,0,956,173,1,0,0,0,957,958,5,82,0,0,958,963,5,75,0,0,959,961,
        3,176,88,0,960,962,5,89,0,0,961,960,1,0,0,0,961,962,1,0,0,0,962,
        964,1,0,0,0,963,959,1,0,0,0,964,965,1,0,0,0,965,963,1,0,0,0,965,
        966,1,0,0,0,966,967,1,0,0,0,967,968,5,76,0,0,968,175,1,0,0,0,969,
        973,3,260,130,0,970,974,3,78,39,0,971,974,3,162,81,0,972,974,3,178,
        89,0,973,970,1,0,0,0,973,971,1,0,0,0,973,972,1,0,0,0,974,177,1,0,
        0,0,975,976,5,88,0,0,976,977,5,69,0,0,977,978,3,182,91,0,978,979,
        5,71,0,0,979,179,1,0,0,0,980,981,5,19,0,0,981,982,3,182,91,0,982,
        983,5,71,0,0,983,181,1,0,0,0,984,986,3,184,92,0,985,984,1,0,0,0,
        985,986,1,0,0,0,986,991,1,0,0,0,987,988,5,81,0,0,988,990,3,184,92,
        0,989,987,1,0,0,0,990,993,1,0,0,0,991,989,1,0,0,0,991,992,1,0,0,
        0,992,183,1,0,0,0,993,991,1,0,0,0,994,1001,3,186,93,0,995,1001,3,
        188,94,0,996,1001,3,260,130,0,997,1001,3,268,134,0,998,1001,3,190,
        95,0,999,1001,3,194,97,0,1000,994,1,0,0,0,1000,995,1,0,0,0,1000,
        996,1,0,0,0,1000,997,1,0,0,0,1000,998,1,0,0,0,1000,999,1,0,0,0,1001,
        185,1,0,0,0,1002,1004,3,100,50,0,1003,1005,3,96,48,0,1004,1003,1,
        0,0,0,1004,1005,1,0,0,0,1005,187,1,0,0,0,1006,1007,5,72,0,0,1007,
        1012,3,186,93,0,1008,1009,5,89,0,0,1009,1011,3,186,93,0,1010,1008,
        1,0,0,0,1011,1014,1,0,0,0,1012,1010,1,0,0,0,1012,1013,1,0,0,0,1013,
        1015,1,0,0,0,1014,1012,1,0,0,0,1015,1016,5,74,0,0,1016,189,1,0,0,
        0,1017,1026,5,75,0,0,1018,1023,3,192,96,0,1019,1020,5,89,0,0,1020,
        1022,3,192,96,0,1021,1019,1,0,0,0,1022,1025,1,0,0,0,1023,1021,1,
        0,0,0,1023,1024,1,0,0,0,1024,1027,1,0,0,0,1025,1023,1,0,0,0,1026,
        1018,1,0,0,0,1026,1027,1,0,0,0,1027,1028,1,0,0,0,1028,1029,5,76,
        0,0,1029,191,1,0,0,0,1030,1032,3,260,130,0,1031,1033,3,76,38,0,1032,
        1031,1,0,0,0,1032,1033,1,0,0,0,1033,193,1,0,0,0,1034,1035,5,6,0,
        0,1035,1036,5,75,0,0,1036,1041,3,196,98,0,1037,1038,5,89,0,0,1038,
        1040,3,196,98,0,1039,1037,1,0,0,0,1040,1043,1,0,0,0,1041,1039,1,
        0,0,0,1041,1042,1,0,0,0,1042,1044,1,0,0,0,1043,1041,1,0,0,0,1044,
        1045,5,76,0,0,1045,1046,5,33,0,0,1046,1047,3,94,47,0,1047,195,1,
        0,0,0,1048,1049,3,260,130,0,1049,1050,3,158,79,0,1050,197,1,0,0,
        0,1051,1066,5,77,0,0,1052,1054,5,103,0,0,1053,1052,1,0,0,0,1053,
        1054,1,0,0,0,1054,1056,1,0,0,0,1055,1057,3,200,100,0,1056,1055,1,
        0,0,0,1056,1057,1,0,0,0,1057,1058,1,0,0,0,1058,1063,3,202,101,0,
        1059,1060,5,86,0,0,1060,1062,3,202,101,0,1061,1059,1,0,0,0,1062,
        1065,1,0,0,0,1063,1061,1,0,0,0,1063,1064,1,0,0,0,1064,1067,1,0,0,
        0,1065,1063,1,0,0,0,1066,1053,1,0,0,0,1066,1067,1,0,0,0,1067,1068,
        1,0,0,0,1068,1069,5,78,0,0,1069,199,1,0,0,0,1070,1072,5,7,0,0,1071,
        1073,3,206,103,0,1072,1071,1,0,0,0,1072,1073,1,0,0,0,1073,1074,1,
        0,0,0,1074,1075,5,7,0,0,1075,201,1,0,0,0,1076,1077,5,94,0,0,1077,
        1081,3,94,47,0,1078,1081,3,206,103,0,1079,1081,3,204,102,0,1080,
        1076,1,0,0,0,1080,1078,1,0,0,0,1080,1079,1,0,0,0,1081,1085,1,0,0,
        0,1082,1084,3,204,102,0,1083,1082,1,0,0,0,1084,1087,1,0,0,0,1085,
        1083,1,0,0,0,1085,1086,1,0,0,0,1086,203,1,0,0,0,1087,1085,1,0,0,
        0,1088,1089,5,70,0,0,1089,1090,3,78,39,0,1090,1091,3,198,99,0,1091,
        1092,5,71,0,0,1092,205,1,0,0,0,1093,1111,6,103,-1,0,1094,1112,3,
        208,104,0,1095,1098,5,68,0,0,1096,1097,5,88,0,0,1097,1099,3,218,
        109,0,1098,1096,1,0,0,0,1098,1099,1,0,0,0,1099,1112,1,0,0,0,1100,
        1101,5,4,0,0,1101,1102,5,102,0,0,1102,1103,5,88,0,0,1103,1112,3,
        218,109,0,1104,1112,3,218,109,0,1105,1112,3,214,107,0,1106,1107,
        5,20,0,0,1107,1108,3,216,108,0,1108,1109,5,71,0,0,1109,1112,1,0,
        0,0,1110,1112,3,212,106,0,1111,1094,1,0,0,0,1111,1095,1,0,0,0,1111,
        1100,1,0,0,0,1111,1104,1,0,0,0,1111,1105,1,0,0,0,1111,1106,1,0,0,
        0,1111,1110,1,0,0,0,1112,207,1,0,0,0,1113,1124,3,210,105,0,1114,
        1121,3,100,50,0,1115,1117,5,103,0,0,1116,1115,1,0,0,0,1116,1117,
        1,0,0,0,1117,1118,1,0,0,0,1118,1122,3,210,105,0,1119,1120,5,88,0,
        0,1120,1122,3,218,109,0,1121,1116,1,0,0,0,1121,1119,1,0,0,0,1121,
        1122,1,0,0,0,1122,1124,1,0,0,0,1123,1113,1,0,0,0,1123,1114,1,0,0,
        0,1124,209,1,0,0,0,1125,1127,5,92,0,0,1126,1128,3,98,49,0,1127,1126,
        1,0,0,0,1127,1128,1,0,0,0,1128,211,1,0,0,0,1129,1131,3,268,134,0,
        1130,1132,3,264,132,0,1131,1130,1,0,0,0,1131,1132,1,0,0,0,1132,1134,
        1,0,0,0,1133,1135,5,95,0,0,1134,1133,1,0,0,0,1134,1135,1,0,0,0,1135,
        1137,1,0,0,0,1136,1138,5,68,0,0,1137,1136,1,0,0,0,1137,1138,1,0,
        0,0,1138,213,1,0,0,0,1139,1144,5,75,0,0,1140,1143,3,216,108,0,1141,
        1143,5,89,0,0,1142,1140,1,0,0,0,1142,1141,1,0,0,0,1143,1146,1,0,
        0,0,1144,1142,1,0,0,0,1144,1145,1,0,0,0,1145,1148,1,0,0,0,1146,1144,
        1,0,0,0,1147,1149,5,31,0,0,1148,1147,1,0,0,0,1148,1149,1,0,0,0,1149,
        1150,1,0,0,0,1150,1151,5,76,0,0,1151,215,1,0,0,0,1152,1155,3,260,
        130,0,1153,1156,3,198,99,0,1154,1156,5,31,0,0,1155,1153,1,0,0,0,
        1155,1154,1,0,0,0,1156,217,1,0,0,0,1157,1159,5,72,0,0,1158,1160,
        3,222,111,0,1159,1158,1,0,0,0,1159,1160,1,0,0,0,1160,1167,1,0,0,
        0,1161,1163,5,89,0,0,1162,1164,3,222,111,0,1163,1162,1,0,0,0,1163,
        1164,1,0,0,0,1164,1166,1,0,0,0,1165,1161,1,0,0,0,1166,1169,1,0,0,
        0,1167,1165,1,0,0,0,1167,1168,1,0,0,0,1168,1171,1,0,0,0,1169,1167,
        1,0,0,0,1170,1172,5,31,0,0,1171,1170,1,0,0,0,1171,1172,1,0,0,0,1172,
        1173,1,0,0,0,1173,1175,5,74,0,0,1174,1176,3,220,110,0,1175,1174,
        1,0,0,0,1175,1176,1,0,0,0,1176,219,1,0,0,0,1177,1178,5,69,0,0,1178,
        1179,3,208,104,0,1179,1180,5,71,0,0,1180,221,1,0,0,0,1181,1184,3,
        198,99,0,1182,1184,3,224,112,0,1183,1181,1,0,0,0,1183,1182,1,0,0,
        0,1184,1185,1,0,0,0,1185,1187,6,111,-1,0,1186,1188,3,226,113,0,1187,
        1186,1,0,0,0,1187,1188,1,0,0,0,1188,223,1,0,0,0,1189,1190,5,69,0,
        0,1190,1193,3,222,111,0,1191,1192,5,88,0,0,1192,1194,3,222,111,0,
        1193,1191,1,0,0,0,1194,1195,1,0,0,0,1195,1193,1,0,0,0,1195,1196,
        1,0,0,0,1196,1197,1,0,0,0,1197,1198,5,71,0,0,1198,225,1,0,0,0,1199,
        1208,5,98,0,0,1200,1208,5,101,0,0,1201,1208,5,12,0,0,1202,1205,5,
        94,0,0,1203,1206,5,65,0,0,1204,1206,3,150,75,0,1205,1203,1,0,0,0,
        1205,1204,1,0,0,0,1206,1208,1,0,0,0,1207,1199,1,0,0,0,1207,1200,
        1,0,0,0,1207,1201,1,0,0,0,1207,1202,1,0,0,0,1208,227,1,0,0,0,1209,
        1210,5,34,0,0,1210,1212,3,32,16,0,1211,1213,3,12,6,0,1212,1211,1,
        0,0,0,1212,1213,1,0,0,0,1213,1221,1,0,0,0,1214,1215,5,18,0,0,1215,
        1216,3,32,16,0,1216,1217,3,78,39,0,1217,1218,5,10,0,0,1218,1219,
        3,12,6,0,1219,1221,1,0,0,0,1220,1209,1,0,0,0,1220,1214,1,0,0,0,1221,
        1222,1,0,0,0,1222,1226,3,232,116,0,1223,1225,3,230,115,0,1224,1223,
        1,0,0,0,1225,1228,1,0,0,0,1226,1224,1,0,0,0,1226,1227,1,0,0,0,1227,
        1229,1,0,0,0,1228,1226,1,0,0,0,1229,1230,3,44,22,0,1230,229,1,0,
        0,0,1231,1232,5,51,0,0,1232,1233,3,260,130,0,1233,1234,3,232,116,
        0,1234,231,1,0,0,0,1235,1243,3,244,122,0,1236,1240,3,236,118,0,1237,
        1239,3,234,117,0,1238,1237,1,0,0,0,1239,1242,1,0,0,0,1240,1238,1,
        0,0,0,1240,1241,1,0,0,0,1241,1244,1,0,0,0,1242,1240,1,0,0,0,1243,
        1236,1,0,0,0,1243,1244,1,0,0,0,1244,233,1,0,0,0,1245,1246,5,89,0,
        0,1246,1248,3,244,122,0,1247,1245,1,0,0,0,1247,1248,1,0,0,0,1248,
        1249,1,0,0,0,1249,1250,3,236,118,0,1250,235,1,0,0,0,1251,1272,6,
        118,-1,0,1252,1253,3,260,130,0,1253,1254,3,238,119,0,1254,1273,1,
        0,0,0,1255,1259,3,256,128,0,1256,1257,5,88,0,0,1257,1260,3,238,119,
        0,1258,1260,3,246,123,0,1259,1256,1,0,0,0,1259,1258,1,0,0,0,1260,
        1273,1,0,0,0,1261,1269,3,240,120,0,1262,1269,3,242,121,0,1263,1266,
        3,94,47,0,1264,1265,5,24,0,0,1265,1267,3,240,120,0,1266,1264,1,0,
        0,0,1266,1267,1,0,0,0,1267,1269,1,0,0,0,1268,1261,1,0,0,0,1268,1262,
        1,0,0,0,1268,1263,1,0,0,0,1269,1270,1,0,0,0,1270,1271,3,246,123,
        0,1271,1273,1,0,0,0,1272,1252,1,0,0,0,1272,1255,1,0,0,0,1272,1268,
        1,0,0,0,1273,237,1,0,0,0,1274,1275,3,244,122,0,1275,1276,3,236,118,
        0,1276,239,1,0,0,0,1277,1278,5,22,0,0,1278,1279,3,232,116,0,1279,
        1280,5,74,0,0,1280,241,1,0,0,0,1281,1282,5,23,0,0,1282,1283,3,232,
        116,0,1283,1284,5,76,0,0,1284,243,1,0,0,0,1285,1291,6,122,-1,0,1286,
        1287,3,250,125,0,1287,1288,6,122,-1,0,1288,1290,1,0,0,0,1289,1286,
        1,0,0,0,1290,1293,1,0,0,0,1291,1289,1,0,0,0,1291,1292,1,0,0,0,1292,
        245,1,0,0,0,1293,1291,1,0,0,0,1294,1300,6,123,-1,0,1295,1296,3,248,
        124,0,1296,1297,6,123,-1,0,1297,1299,1,0,0,0,1298,1295,1,0,0,0,1299,
        1302,1,0,0,0,1300,1298,1,0,0,0,1300,1301,1,0,0,0,1301,247,1,0,0,
        0,1302,1300,1,0,0,0,1303,1306,3,82,41,0,1304,1306,3,250,125,0,1305,
        1303,1,0,0,0,1305,1304,1,0,0,0,1306,249,1,0,0,0,1307,1309,5,21,0,
        0,1308,1310,3,252,126,0,1309,1308,1,0,0,0,1310,1311,1,0,0,0,1311,
        1309,1,0,0,0,1311,1312,1,0,0,0,1312,1313,1,0,0,0,1313,1314,5,71,
        0,0,1314,251,1,0,0,0,1315,1323,3,254,127,0,1316,1323,3,12,6,0,1317,
        1320,3,236,118,0,1318,1319,5,10,0,0,1319,1321,3,12,6,0,1320,1318,
        1,0,0,0,1320,1321,1,0,0,0,1321,1323,1,0,0,0,1322,1315,1,0,0,0,1322,
        1316,1,0,0,0,1322,1317,1,0,0,0,1323,253,1,0,0,0,1324,1325,5,36,0,
        0,1325,1326,5,1,0,0,1326,1327,5,88,0,0,1327,1328,3,236,118,0,1328,
        1329,5,81,0,0,1329,255,1,0,0,0,1330,1332,5,77,0,0,1331,1333,5,103,
        0,0,1332,1331,1,0,0,0,1332,1333,1,0,0,0,1333,1334,1,0,0,0,1334,1339,
        3,258,129,0,1335,1336,5,86,0,0,1336,1338,3,258,129,0,1337,1335,1,
        0,0,0,1338,1341,1,0,0,0,1339,1337,1,0,0,0,1339,1340,1,0,0,0,1340,
        1342,1,0,0,0,1341,1339,1,0,0,0,1342,1343,5,78,0,0,1343,1345,6,128,
        -1,0,1344,1346,3,226,113,0,1345,1344,1,0,0,0,1345,1346,1,0,0,0,1346,
        257,1,0,0,0,1347,1349,3,102,51,0,1348,1347,1,0,0,0,1348,1349,1,0,
        0,0,1349,1352,1,0,0,0,1350,1353,3,266,133,0,1351,1353,3,142,71,0,
        1352,1350,1,0,0,0,1352,1351,1,0,0,0,1353,1363,1,0,0,0,1354,1356,
        5,94,0,0,1355,1357,3,102,51,0,1356,1355,1,0,0,0,1356,1357,1,0,0,
        0,1357,1360,1,0,0,0,1358,1361,3,150,75,0,1359,1361,3,142,71,0,1360,
        1358,1,0,0,0,1360,1359,1,0,0,0,1361,1363,1,0,0,0,1362,1348,1,0,0,
        0,1362,1354,1,0,0,0,1363,1365,1,0,0,0,1364,1366,5,68,0,0,1365,1364,
        1,0,0,0,1365,1366,1,0,0,0,1366,259,1,0,0,0,1367,1368,3,262,131,0,
        1368,1369,5,88,0,0,1369,261,1,0,0,0,1370,1372,5,1,0,0,1371,1373,
        3,264,132,0,1372,1371,1,0,0,0,1372,1373,1,0,0,0,1373,1375,1,0,0,
        0,1374,1376,5,95,0,0,1375,1374,1,0,0,0,1375,1376,1,0,0,0,1376,263,
        1,0,0,0,1377,1378,5,100,0,0,1378,1379,3,266,133,0,1379,265,1,0,0,
        0,1380,1383,3,268,134,0,1381,1383,5,38,0,0,1382,1380,1,0,0,0,1382,
        1381,1,0,0,0,1383,267,1,0,0,0,1384,1385,7,4,0,0,1385,269,1,0,0,0,
        173,273,279,285,299,313,319,333,343,348,355,363,376,393,403,410,
        418,422,433,438,442,445,453,465,470,474,478,481,488,492,499,503,
        508,518,526,542,545,550,555,560,565,573,578,586,595,601,605,611,
        623,625,631,640,649,652,665,672,680,687,690,696,699,704,708,717,
        727,734,741,744,757,761,763,765,778,781,786,797,800,810,813,819,
        828,834,842,851,859,870,873,878,882,888,893,896,902,913,916,923,
        926,930,933,937,942,948,952,955,961,965,973,985,991,1000,1004,1012,
        1023,1026,1032,1041,1053,1056,1063,1066,1072,1080,1085,1098,1111,
        1116,1121,1123,1127,1131,1134,1137,1142,1144,1148,1155,1159,1163,
        1167,1171,1175,1183,1187,1195,1205,1207,1212,1220,1226,1240,1243,
        1247,1259,1266,1268,1272,1291,1300,1305,1311,1320,1322,1332,1339,
        1345,1348,1352,1356,1360,1362,1365,1372,1375,1382
    ];

    private static __ATN: antlr.ATN;
    public static get _ATN(): antlr.ATN {
        if (!TailspinParser.__ATN) {
            TailspinParser.__ATN = new antlr.ATNDeserializer().deserialize(TailspinParser._serializedATN);
        }

        return TailspinParser.__ATN;
    }


    private static readonly vocabulary = new antlr.Vocabulary(TailspinParser.literalNames, TailspinParser.symbolicNames, []);

    public override get vocabulary(): antlr.Vocabulary {
        return TailspinParser.vocabulary;
    }

}

export class FileContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public EOF(): antlr.TerminalNode {
        return this.getToken(TailspinParser.EOF, 0)!;
    }
    public use(): UseContext[];
    public use(i: number): UseContext | null;
    public use(i?: number): UseContext[] | UseContext | null {
        if (i === undefined) {
            return this.getRuleContexts(UseContext);
        }

        return this.getRuleContext(i, UseContext);
    }
    public include(): IncludeContext[];
    public include(i: number): IncludeContext | null;
    public include(i?: number): IncludeContext[] | IncludeContext | null {
        if (i === undefined) {
            return this.getRuleContexts(IncludeContext);
        }

        return this.getRuleContext(i, IncludeContext);
    }
    public statement(): StatementContext[];
    public statement(i: number): StatementContext | null;
    public statement(i?: number): StatementContext[] | StatementContext | null {
        if (i === undefined) {
            return this.getRuleContexts(StatementContext);
        }

        return this.getRuleContext(i, StatementContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_file;
    }
}


export class IncludeContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public INCLUDE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.INCLUDE, 0)!;
    }
    public quoted(): QuotedContext {
        return this.getRuleContext(0, QuotedContext)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_include;
    }
}


export class StatementContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public definition(): DefinitionContext | null {
        return this.getRuleContext(0, DefinitionContext);
    }
    public data(): DataContext | null {
        return this.getRuleContext(0, DataContext);
    }
    public routine(): RoutineContext | null {
        return this.getRuleContext(0, RoutineContext);
    }
    public test(): TestContext | null {
        return this.getRuleContext(0, TestContext);
    }
    public assignment(): AssignmentContext | null {
        return this.getRuleContext(0, AssignmentContext);
    }
    public pipeline(): PipelineContext | null {
        return this.getRuleContext(0, PipelineContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_statement;
    }
}


export class DefinitionContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public DEF(): antlr.TerminalNode {
        return this.getToken(TailspinParser.DEF, 0)!;
    }
    public KEY(): antlr.TerminalNode {
        return this.getToken(TailspinParser.KEY, 0)!;
    }
    public COLON(): antlr.TerminalNode {
        return this.getToken(TailspinParser.COLON, 0)!;
    }
    public flow(): FlowContext {
        return this.getRuleContext(0, FlowContext)!;
    }
    public SEMICOLON(): antlr.TerminalNode {
        return this.getToken(TailspinParser.SEMICOLON, 0)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_definition;
    }
}


export class PipelineContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public chain(): ChainContext {
        return this.getRuleContext(0, ChainContext)!;
    }
    public BANG(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.BANG, 0);
    }
    public toMatchers(): ToMatchersContext | null {
        return this.getRuleContext(0, ToMatchersContext);
    }
    public sink(): SinkContext | null {
        return this.getRuleContext(0, SinkContext);
    }
    public TO_STATE(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.TO_STATE, 0);
    }
    public assignment(): AssignmentContext | null {
        return this.getRuleContext(0, AssignmentContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_pipeline;
    }
}


export class SinkContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public TO_SINK(): antlr.TerminalNode {
        return this.getToken(TailspinParser.TO_SINK, 0)!;
    }
    public BANG(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BANG, 0)!;
    }
    public target(): TargetContext | null {
        return this.getRuleContext(0, TargetContext);
    }
    public VOID(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.VOID, 0);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_sink;
    }
}


export class AssignmentContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public path(): PathContext {
        return this.getRuleContext(0, PathContext)!;
    }
    public COLON(): antlr.TerminalNode {
        return this.getToken(TailspinParser.COLON, 0)!;
    }
    public flow(): FlowContext {
        return this.getRuleContext(0, FlowContext)!;
    }
    public SEMICOLON(): antlr.TerminalNode {
        return this.getToken(TailspinParser.SEMICOLON, 0)!;
    }
    public STATE(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.STATE, 0);
    }
    public APPEND(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.APPEND, 0);
    }
    public PREPEND(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.PREPEND, 0);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_assignment;
    }
}


export class DataContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public DATA(): antlr.TerminalNode {
        return this.getToken(TailspinParser.DATA, 0)!;
    }
    public declaredType(): DeclaredTypeContext[];
    public declaredType(i: number): DeclaredTypeContext | null;
    public declaredType(i?: number): DeclaredTypeContext[] | DeclaredTypeContext | null {
        if (i === undefined) {
            return this.getRuleContexts(DeclaredTypeContext);
        }

        return this.getRuleContext(i, DeclaredTypeContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TailspinParser.COMMA);
    	} else {
    		return this.getToken(TailspinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_data;
    }
}


export class DeclaredTypeContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public name(): NameContext | null {
        return this.getRuleContext(0, NameContext);
    }
    public matcher(): MatcherContext | null {
        return this.getRuleContext(0, MatcherContext);
    }
    public HASH(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.HASH, 0);
    }
    public BRACE_OPEN(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.BRACE_OPEN, 0);
    }
    public members(): MembersContext | null {
        return this.getRuleContext(0, MembersContext);
    }
    public BRACE_CLOSE(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.BRACE_CLOSE, 0);
    }
    public quoted(): QuotedContext | null {
        return this.getRuleContext(0, QuotedContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_declaredType;
    }
}


export class MembersContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public name(): NameContext[];
    public name(i: number): NameContext | null;
    public name(i?: number): NameContext[] | NameContext | null {
        if (i === undefined) {
            return this.getRuleContexts(NameContext);
        }

        return this.getRuleContext(i, NameContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TailspinParser.COMMA);
    	} else {
    		return this.getToken(TailspinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_members;
    }
}


export class RoutineContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public templates(): TemplatesContext | null {
        return this.getRuleContext(0, TemplatesContext);
    }
    public operator(): OperatorContext | null {
        return this.getRuleContext(0, OperatorContext);
    }
    public processor(): ProcessorContext | null {
        return this.getRuleContext(0, ProcessorContext);
    }
    public composer(): ComposerContext | null {
        return this.getRuleContext(0, ComposerContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_routine;
    }
}


export class TemplatesContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public TEMPLATES(): antlr.TerminalNode {
        return this.getToken(TailspinParser.TEMPLATES, 0)!;
    }
    public header(): HeaderContext {
        return this.getRuleContext(0, HeaderContext)!;
    }
    public contracts(): ContractsContext {
        return this.getRuleContext(0, ContractsContext)!;
    }
    public body(): BodyContext {
        return this.getRuleContext(0, BodyContext)!;
    }
    public ending(): EndingContext {
        return this.getRuleContext(0, EndingContext)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_templates;
    }
}


export class OperatorContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public OPERATOR(): antlr.TerminalNode {
        return this.getToken(TailspinParser.OPERATOR, 0)!;
    }
    public PAREN_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.PAREN_OPEN, 0)!;
    }
    public operand(): OperandContext[];
    public operand(i: number): OperandContext | null;
    public operand(i?: number): OperandContext[] | OperandContext | null {
        if (i === undefined) {
            return this.getRuleContexts(OperandContext);
        }

        return this.getRuleContext(i, OperandContext);
    }
    public name(): NameContext {
        return this.getRuleContext(0, NameContext)!;
    }
    public PAREN_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.PAREN_CLOSE, 0)!;
    }
    public localTypes(): LocalTypesContext {
        return this.getRuleContext(0, LocalTypesContext)!;
    }
    public contracts(): ContractsContext {
        return this.getRuleContext(0, ContractsContext)!;
    }
    public body(): BodyContext {
        return this.getRuleContext(0, BodyContext)!;
    }
    public ending(): EndingContext {
        return this.getRuleContext(0, EndingContext)!;
    }
    public parameters(): ParametersContext | null {
        return this.getRuleContext(0, ParametersContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_operator;
    }
}


export class OperandContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public name(): NameContext {
        return this.getRuleContext(0, NameContext)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_operand;
    }
}


export class ProcessorContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public PROCESSOR(): antlr.TerminalNode {
        return this.getToken(TailspinParser.PROCESSOR, 0)!;
    }
    public header(): HeaderContext {
        return this.getRuleContext(0, HeaderContext)!;
    }
    public block(): BlockContext {
        return this.getRuleContext(0, BlockContext)!;
    }
    public ending(): EndingContext {
        return this.getRuleContext(0, EndingContext)!;
    }
    public typestate(): TypestateContext[];
    public typestate(i: number): TypestateContext | null;
    public typestate(i?: number): TypestateContext[] | TypestateContext | null {
        if (i === undefined) {
            return this.getRuleContexts(TypestateContext);
        }

        return this.getRuleContext(i, TypestateContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_processor;
    }
}


export class TypestateContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public TYPESTATE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.TYPESTATE, 0)!;
    }
    public name(): NameContext {
        return this.getRuleContext(0, NameContext)!;
    }
    public ending(): EndingContext {
        return this.getRuleContext(0, EndingContext)!;
    }
    public routine(): RoutineContext[];
    public routine(i: number): RoutineContext | null;
    public routine(i?: number): RoutineContext[] | RoutineContext | null {
        if (i === undefined) {
            return this.getRuleContexts(RoutineContext);
        }

        return this.getRuleContext(i, RoutineContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_typestate;
    }
}


export class HeaderContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public name(): NameContext {
        return this.getRuleContext(0, NameContext)!;
    }
    public localTypes(): LocalTypesContext {
        return this.getRuleContext(0, LocalTypesContext)!;
    }
    public parameters(): ParametersContext | null {
        return this.getRuleContext(0, ParametersContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_header;
    }
}


export class ParametersContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public AMPERSAND(): antlr.TerminalNode {
        return this.getToken(TailspinParser.AMPERSAND, 0)!;
    }
    public BRACE_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BRACE_OPEN, 0)!;
    }
    public BRACE_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BRACE_CLOSE, 0)!;
    }
    public key(): KeyContext[];
    public key(i: number): KeyContext | null;
    public key(i?: number): KeyContext[] | KeyContext | null {
        if (i === undefined) {
            return this.getRuleContexts(KeyContext);
        }

        return this.getRuleContext(i, KeyContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TailspinParser.COMMA);
    	} else {
    		return this.getToken(TailspinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_parameters;
    }
}


export class LocalTypesContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LOCAL_DATA(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.LOCAL_DATA, 0);
    }
    public localType(): LocalTypeContext[];
    public localType(i: number): LocalTypeContext | null;
    public localType(i?: number): LocalTypeContext[] | LocalTypeContext | null {
        if (i === undefined) {
            return this.getRuleContexts(LocalTypeContext);
        }

        return this.getRuleContext(i, LocalTypeContext);
    }
    public LOCAL(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.LOCAL, 0);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TailspinParser.COMMA);
    	} else {
    		return this.getToken(TailspinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_localTypes;
    }
}


export class LocalTypeContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public name(): NameContext | null {
        return this.getRuleContext(0, NameContext);
    }
    public quoted(): QuotedContext | null {
        return this.getRuleContext(0, QuotedContext);
    }
    public matcher(): MatcherContext | null {
        return this.getRuleContext(0, MatcherContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_localType;
    }
}


export class ContractsContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public contract(): ContractContext[];
    public contract(i: number): ContractContext | null;
    public contract(i?: number): ContractContext[] | ContractContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ContractContext);
        }

        return this.getRuleContext(i, ContractContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_contracts;
    }
}


export class ContractContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public CONTRACT(): antlr.TerminalNode {
        return this.getToken(TailspinParser.CONTRACT, 0)!;
    }
    public matcher(): MatcherContext {
        return this.getRuleContext(0, MatcherContext)!;
    }
    public localTypes(): LocalTypesContext {
        return this.getRuleContext(0, LocalTypesContext)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_contract;
    }
}


export class EndingContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public END(): antlr.TerminalNode {
        return this.getToken(TailspinParser.END, 0)!;
    }
    public name(): NameContext {
        return this.getRuleContext(0, NameContext)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_ending;
    }
}


export class BodyContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public block(): BlockContext | null {
        return this.getRuleContext(0, BlockContext);
    }
    public arm(): ArmContext[];
    public arm(i: number): ArmContext | null;
    public arm(i?: number): ArmContext[] | ArmContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ArmContext);
        }

        return this.getRuleContext(i, ArmContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_body;
    }
}


export class ArmContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public block(): BlockContext {
        return this.getRuleContext(0, BlockContext)!;
    }
    public matcher(): MatcherContext | null {
        return this.getRuleContext(0, MatcherContext);
    }
    public OTHERWISE(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.OTHERWISE, 0);
    }
    public WHEN(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.WHEN, 0);
    }
    public DO(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.DO, 0);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_arm;
    }
}


export class BlockContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public statement(): StatementContext[];
    public statement(i: number): StatementContext | null;
    public statement(i?: number): StatementContext[] | StatementContext | null {
        if (i === undefined) {
            return this.getRuleContexts(StatementContext);
        }

        return this.getRuleContext(i, StatementContext);
    }
    public BANG(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.BANG, 0);
    }
    public VOID(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.VOID, 0);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_block;
    }
}


export class TestContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public TEST(): antlr.TerminalNode {
        return this.getToken(TailspinParser.TEST, 0)!;
    }
    public quoted(): QuotedContext[];
    public quoted(i: number): QuotedContext | null;
    public quoted(i?: number): QuotedContext[] | QuotedContext | null {
        if (i === undefined) {
            return this.getRuleContexts(QuotedContext);
        }

        return this.getRuleContext(i, QuotedContext);
    }
    public END(): antlr.TerminalNode {
        return this.getToken(TailspinParser.END, 0)!;
    }
    public use(): UseContext[];
    public use(i: number): UseContext | null;
    public use(i?: number): UseContext[] | UseContext | null {
        if (i === undefined) {
            return this.getRuleContexts(UseContext);
        }

        return this.getRuleContext(i, UseContext);
    }
    public modification(): ModificationContext | null {
        return this.getRuleContext(0, ModificationContext);
    }
    public check(): CheckContext[];
    public check(i: number): CheckContext | null;
    public check(i?: number): CheckContext[] | CheckContext | null {
        if (i === undefined) {
            return this.getRuleContexts(CheckContext);
        }

        return this.getRuleContext(i, CheckContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_test;
    }
}


export class ModificationContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public MODIFY(): antlr.TerminalNode {
        return this.getToken(TailspinParser.MODIFY, 0)!;
    }
    public PROGRAM(): antlr.TerminalNode[];
    public PROGRAM(i: number): antlr.TerminalNode | null;
    public PROGRAM(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TailspinParser.PROGRAM);
    	} else {
    		return this.getToken(TailspinParser.PROGRAM, i);
    	}
    }
    public END(): antlr.TerminalNode {
        return this.getToken(TailspinParser.END, 0)!;
    }
    public statement(): StatementContext[];
    public statement(i: number): StatementContext | null;
    public statement(i?: number): StatementContext[] | StatementContext | null {
        if (i === undefined) {
            return this.getRuleContexts(StatementContext);
        }

        return this.getRuleContext(i, StatementContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_modification;
    }
}


export class CheckContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public ASSERT(): antlr.TerminalNode {
        return this.getToken(TailspinParser.ASSERT, 0)!;
    }
    public chain(): ChainContext {
        return this.getRuleContext(0, ChainContext)!;
    }
    public matcher(): MatcherContext {
        return this.getRuleContext(0, MatcherContext)!;
    }
    public quoted(): QuotedContext {
        return this.getRuleContext(0, QuotedContext)!;
    }
    public statement(): StatementContext[];
    public statement(i: number): StatementContext | null;
    public statement(i?: number): StatementContext[] | StatementContext | null {
        if (i === undefined) {
            return this.getRuleContexts(StatementContext);
        }

        return this.getRuleContext(i, StatementContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_check;
    }
}


export class UseContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public USE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.USE, 0)!;
    }
    public moduleUse(): ModuleUseContext {
        return this.getRuleContext(0, ModuleUseContext)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_use;
    }
}


export class ModuleUseContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public PREFIX(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.PREFIX, 0);
    }
    public inherited(): InheritedContext | null {
        return this.getRuleContext(0, InheritedContext);
    }
    public FROM(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.FROM, 0);
    }
    public supply(): SupplyContext | null {
        return this.getRuleContext(0, SupplyContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_moduleUse;
    }
}


export class SupplyContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public shadowed(): ShadowedContext | null {
        return this.getRuleContext(0, ShadowedContext);
    }
    public modified(): ModifiedContext | null {
        return this.getRuleContext(0, ModifiedContext);
    }
    public loaded(): LoadedContext | null {
        return this.getRuleContext(0, LoadedContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_supply;
    }
}


export class InheritedContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public INHERITED(): antlr.TerminalNode {
        return this.getToken(TailspinParser.INHERITED, 0)!;
    }
    public FROM(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.FROM, 0);
    }
    public moduleName(): ModuleNameContext | null {
        return this.getRuleContext(0, ModuleNameContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_inherited;
    }
}


export class ShadowedContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public SHADOWED(): antlr.TerminalNode {
        return this.getToken(TailspinParser.SHADOWED, 0)!;
    }
    public moduleName(): ModuleNameContext[];
    public moduleName(i: number): ModuleNameContext | null;
    public moduleName(i?: number): ModuleNameContext[] | ModuleNameContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ModuleNameContext);
        }

        return this.getRuleContext(i, ModuleNameContext);
    }
    public END(): antlr.TerminalNode {
        return this.getToken(TailspinParser.END, 0)!;
    }
    public provision(): ProvisionContext | null {
        return this.getRuleContext(0, ProvisionContext);
    }
    public statement(): StatementContext[];
    public statement(i: number): StatementContext | null;
    public statement(i?: number): StatementContext[] | StatementContext | null {
        if (i === undefined) {
            return this.getRuleContexts(StatementContext);
        }

        return this.getRuleContext(i, StatementContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_shadowed;
    }
}


export class ModifiedContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public MODIFIED(): antlr.TerminalNode {
        return this.getToken(TailspinParser.MODIFIED, 0)!;
    }
    public quoted(): QuotedContext[];
    public quoted(i: number): QuotedContext | null;
    public quoted(i?: number): QuotedContext[] | QuotedContext | null {
        if (i === undefined) {
            return this.getRuleContexts(QuotedContext);
        }

        return this.getRuleContext(i, QuotedContext);
    }
    public END(): antlr.TerminalNode {
        return this.getToken(TailspinParser.END, 0)!;
    }
    public provision(): ProvisionContext | null {
        return this.getRuleContext(0, ProvisionContext);
    }
    public statement(): StatementContext[];
    public statement(i: number): StatementContext | null;
    public statement(i?: number): StatementContext[] | StatementContext | null {
        if (i === undefined) {
            return this.getRuleContexts(StatementContext);
        }

        return this.getRuleContext(i, StatementContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_modified;
    }
}


export class LoadedContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public quoted(): QuotedContext {
        return this.getRuleContext(0, QuotedContext)!;
    }
    public STAND_ALONE(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.STAND_ALONE, 0);
    }
    public provision(): ProvisionContext | null {
        return this.getRuleContext(0, ProvisionContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_loaded;
    }
}


export class ProvisionContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public WITH(): antlr.TerminalNode {
        return this.getToken(TailspinParser.WITH, 0)!;
    }
    public PROVIDED(): antlr.TerminalNode {
        return this.getToken(TailspinParser.PROVIDED, 0)!;
    }
    public moduleUse(): ModuleUseContext[];
    public moduleUse(i: number): ModuleUseContext | null;
    public moduleUse(i?: number): ModuleUseContext[] | ModuleUseContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ModuleUseContext);
        }

        return this.getRuleContext(i, ModuleUseContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_provision;
    }
}


export class ModuleNameContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public name(): NameContext | null {
        return this.getRuleContext(0, NameContext);
    }
    public CORE_SYSTEM(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.CORE_SYSTEM, 0);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_moduleName;
    }
}


export class FlowContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public chain(): ChainContext {
        return this.getRuleContext(0, ChainContext)!;
    }
    public toMatchers(): ToMatchersContext | null {
        return this.getRuleContext(0, ToMatchersContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_flow;
    }
}


export class ChainContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public stage(): StageContext[];
    public stage(i: number): StageContext | null;
    public stage(i?: number): StageContext[] | StageContext | null {
        if (i === undefined) {
            return this.getRuleContexts(StageContext);
        }

        return this.getRuleContext(i, StageContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_chain;
    }
}


export class ToMatchersContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public TO_MATCHERS(): antlr.TerminalNode {
        return this.getToken(TailspinParser.TO_MATCHERS, 0)!;
    }
    public HASH(): antlr.TerminalNode {
        return this.getToken(TailspinParser.HASH, 0)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_toMatchers;
    }
}


export class StageContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public ELLIPSIS(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.ELLIPSIS, 0);
    }
    public ARROW(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.ARROW, 0);
    }
    public expression(): ExpressionContext | null {
        return this.getRuleContext(0, ExpressionContext);
    }
    public call(): CallContext | null {
        return this.getRuleContext(0, CallContext);
    }
    public collector(): CollectorContext | null {
        return this.getRuleContext(0, CollectorContext);
    }
    public inline(): InlineContext | null {
        return this.getRuleContext(0, InlineContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_stage;
    }
}


export class CollectorContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public DOTS(): antlr.TerminalNode {
        return this.getToken(TailspinParser.DOTS, 0)!;
    }
    public EQUALS(): antlr.TerminalNode {
        return this.getToken(TailspinParser.EQUALS, 0)!;
    }
    public target(): TargetContext | null {
        return this.getRuleContext(0, TargetContext);
    }
    public streamGrouping(): StreamGroupingContext | null {
        return this.getRuleContext(0, StreamGroupingContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_collector;
    }
}


export class StreamGroupingContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public COLLECT(): antlr.TerminalNode {
        return this.getToken(TailspinParser.COLLECT, 0)!;
    }
    public BRACE_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BRACE_OPEN, 0)!;
    }
    public collected(): CollectedContext[];
    public collected(i: number): CollectedContext | null;
    public collected(i?: number): CollectedContext[] | CollectedContext | null {
        if (i === undefined) {
            return this.getRuleContexts(CollectedContext);
        }

        return this.getRuleContext(i, CollectedContext);
    }
    public BRACE_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BRACE_CLOSE, 0)!;
    }
    public BY(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BY, 0)!;
    }
    public projection(): ProjectionContext {
        return this.getRuleContext(0, ProjectionContext)!;
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TailspinParser.COMMA);
    	} else {
    		return this.getToken(TailspinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_streamGrouping;
    }
}


export class InlineContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public PAREN_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.PAREN_OPEN, 0)!;
    }
    public localTypes(): LocalTypesContext {
        return this.getRuleContext(0, LocalTypesContext)!;
    }
    public body(): BodyContext {
        return this.getRuleContext(0, BodyContext)!;
    }
    public inlineEnding(): InlineEndingContext {
        return this.getRuleContext(0, InlineEndingContext)!;
    }
    public BACKSLASH(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.BACKSLASH, 0);
    }
    public indexes(): IndexesContext | null {
        return this.getRuleContext(0, IndexesContext);
    }
    public name(): NameContext | null {
        return this.getRuleContext(0, NameContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_inline;
    }
}


export class IndexesContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public INDEXES_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.INDEXES_OPEN, 0)!;
    }
    public name(): NameContext[];
    public name(i: number): NameContext | null;
    public name(i?: number): NameContext[] | NameContext | null {
        if (i === undefined) {
            return this.getRuleContexts(NameContext);
        }

        return this.getRuleContext(i, NameContext);
    }
    public BRACKET_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BRACKET_CLOSE, 0)!;
    }
    public SEMICOLON(): antlr.TerminalNode[];
    public SEMICOLON(i: number): antlr.TerminalNode | null;
    public SEMICOLON(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TailspinParser.SEMICOLON);
    	} else {
    		return this.getToken(TailspinParser.SEMICOLON, i);
    	}
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_indexes;
    }
}


export class InlineEndingContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public BACKSLASH(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BACKSLASH, 0)!;
    }
    public PAREN_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.PAREN_CLOSE, 0)!;
    }
    public name(): NameContext | null {
        return this.getRuleContext(0, NameContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_inlineEnding;
    }
}


export class ExpressionContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public scalar(): ScalarContext | null {
        return this.getRuleContext(0, ScalarContext);
    }
    public rangeEnd(): RangeEndContext | null {
        return this.getRuleContext(0, RangeEndContext);
    }
    public COLON(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.COLON, 0);
    }
    public array(): ArrayContext | null {
        return this.getRuleContext(0, ArrayContext);
    }
    public braces(): BracesContext | null {
        return this.getRuleContext(0, BracesContext);
    }
    public bytes(): BytesContext | null {
        return this.getRuleContext(0, BytesContext);
    }
    public symbol(): SymbolContext | null {
        return this.getRuleContext(0, SymbolContext);
    }
    public stringTemplate(): StringTemplateContext | null {
        return this.getRuleContext(0, StringTemplateContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_expression;
    }
}


export class RangeEndContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public DOTS(): antlr.TerminalNode {
        return this.getToken(TailspinParser.DOTS, 0)!;
    }
    public upperBound(): UpperBoundContext {
        return this.getRuleContext(0, UpperBoundContext)!;
    }
    public TILDE(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.TILDE, 0);
    }
    public COLON(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.COLON, 0);
    }
    public sum(): SumContext | null {
        return this.getRuleContext(0, SumContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_rangeEnd;
    }
}


export class UpperBoundContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public scalar(): ScalarContext {
        return this.getRuleContext(0, ScalarContext)!;
    }
    public TILDE(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.TILDE, 0);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_upperBound;
    }
}


export class ScalarContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public sum(): SumContext | null {
        return this.getRuleContext(0, SumContext);
    }
    public quoted(): QuotedContext | null {
        return this.getRuleContext(0, QuotedContext);
    }
    public tag(): TagContext | null {
        return this.getRuleContext(0, TagContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_scalar;
    }
}


export class TagContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public TAG(): antlr.TerminalNode {
        return this.getToken(TailspinParser.TAG, 0)!;
    }
    public TICK(): antlr.TerminalNode {
        return this.getToken(TailspinParser.TICK, 0)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_tag;
    }
}


export class SumContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public product(): ProductContext {
        return this.getRuleContext(0, ProductContext)!;
    }
    public addend(): AddendContext[];
    public addend(i: number): AddendContext | null;
    public addend(i?: number): AddendContext[] | AddendContext | null {
        if (i === undefined) {
            return this.getRuleContexts(AddendContext);
        }

        return this.getRuleContext(i, AddendContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_sum;
    }
}


export class AddendContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public product(): ProductContext {
        return this.getRuleContext(0, ProductContext)!;
    }
    public ADD(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.ADD, 0);
    }
    public SUBTRACT(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.SUBTRACT, 0);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_addend;
    }
}


export class ProductContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public factor(): FactorContext {
        return this.getRuleContext(0, FactorContext)!;
    }
    public multiplicand(): MultiplicandContext[];
    public multiplicand(i: number): MultiplicandContext | null;
    public multiplicand(i?: number): MultiplicandContext[] | MultiplicandContext | null {
        if (i === undefined) {
            return this.getRuleContexts(MultiplicandContext);
        }

        return this.getRuleContext(i, MultiplicandContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_product;
    }
}


export class MultiplicandContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public factor(): FactorContext {
        return this.getRuleContext(0, FactorContext)!;
    }
    public STAR(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.STAR, 0);
    }
    public RATIO(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.RATIO, 0);
    }
    public DIVIDE(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.DIVIDE, 0);
    }
    public MODULO(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.MODULO, 0);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_multiplicand;
    }
}


export class FactorContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public INTEGER(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.INTEGER, 0);
    }
    public FLOAT(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.FLOAT, 0);
    }
    public EDGE(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.EDGE, 0);
    }
    public source(): SourceContext | null {
        return this.getRuleContext(0, SourceContext);
    }
    public parenthesized(): ParenthesizedContext | null {
        return this.getRuleContext(0, ParenthesizedContext);
    }
    public sign(): SignContext | null {
        return this.getRuleContext(0, SignContext);
    }
    public UNIT(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.UNIT, 0);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_factor;
    }
}


export class SignContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public PLUS(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.PLUS, 0);
    }
    public MINUS(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.MINUS, 0);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_sign;
    }
}


export class ParenthesizedContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public PAREN_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.PAREN_OPEN, 0)!;
    }
    public PAREN_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.PAREN_CLOSE, 0)!;
    }
    public keyValue(): KeyValueContext | null {
        return this.getRuleContext(0, KeyValueContext);
    }
    public expression(): ExpressionContext | null {
        return this.getRuleContext(0, ExpressionContext);
    }
    public application(): ApplicationContext | null {
        return this.getRuleContext(0, ApplicationContext);
    }
    public stage(): StageContext[];
    public stage(i: number): StageContext | null;
    public stage(i?: number): StageContext[] | StageContext | null {
        if (i === undefined) {
            return this.getRuleContexts(StageContext);
        }

        return this.getRuleContext(i, StageContext);
    }
    public toMatchers(): ToMatchersContext | null {
        return this.getRuleContext(0, ToMatchersContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_parenthesized;
    }
}


export class ApplicationContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public target(): TargetContext {
        return this.getRuleContext(0, TargetContext)!;
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_application;
    }
}


export class ArrayContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public BRACKET_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BRACKET_OPEN, 0)!;
    }
    public BRACKET_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BRACKET_CLOSE, 0)!;
    }
    public item(): ItemContext[];
    public item(i: number): ItemContext | null;
    public item(i?: number): ItemContext[] | ItemContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ItemContext);
        }

        return this.getRuleContext(i, ItemContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TailspinParser.COMMA);
    	} else {
    		return this.getToken(TailspinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_array;
    }
}


export class ItemContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public flow(): FlowContext {
        return this.getRuleContext(0, FlowContext)!;
    }
    public BY(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.BY, 0);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_item;
    }
}


export class BracesContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public BRACE_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BRACE_OPEN, 0)!;
    }
    public BRACE_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BRACE_CLOSE, 0)!;
    }
    public relation(): RelationContext | null {
        return this.getRuleContext(0, RelationContext);
    }
    public member(): MemberContext[];
    public member(i: number): MemberContext | null;
    public member(i?: number): MemberContext[] | MemberContext | null {
        if (i === undefined) {
            return this.getRuleContexts(MemberContext);
        }

        return this.getRuleContext(i, MemberContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TailspinParser.COMMA);
    	} else {
    		return this.getToken(TailspinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_braces;
    }
}


export class RelationContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public BAR(): antlr.TerminalNode[];
    public BAR(i: number): antlr.TerminalNode | null;
    public BAR(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TailspinParser.BAR);
    	} else {
    		return this.getToken(TailspinParser.BAR, i);
    	}
    }
    public flow(): FlowContext[];
    public flow(i: number): FlowContext | null;
    public flow(i?: number): FlowContext[] | FlowContext | null {
        if (i === undefined) {
            return this.getRuleContexts(FlowContext);
        }

        return this.getRuleContext(i, FlowContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TailspinParser.COMMA);
    	} else {
    		return this.getToken(TailspinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_relation;
    }
}


export class MemberContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public keyValue(): KeyValueContext | null {
        return this.getRuleContext(0, KeyValueContext);
    }
    public item(): ItemContext | null {
        return this.getRuleContext(0, ItemContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_member;
    }
}


export class KeyValueContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public key(): KeyContext {
        return this.getRuleContext(0, KeyContext)!;
    }
    public flow(): FlowContext {
        return this.getRuleContext(0, FlowContext)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_keyValue;
    }
}


export class BytesContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public BYTES_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BYTES_OPEN, 0)!;
    }
    public BYTES_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BYTES_CLOSE, 0)!;
    }
    public bytesPart(): BytesPartContext[];
    public bytesPart(i: number): BytesPartContext | null;
    public bytesPart(i?: number): BytesPartContext[] | BytesPartContext | null {
        if (i === undefined) {
            return this.getRuleContexts(BytesPartContext);
        }

        return this.getRuleContext(i, BytesPartContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_bytes;
    }
}


export class BytesPartContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public HEX(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.HEX, 0);
    }
    public parenthesized(): ParenthesizedContext | null {
        return this.getRuleContext(0, ParenthesizedContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_bytesPart;
    }
}


export class SymbolContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public setName(): SetNameContext {
        return this.getRuleContext(0, SetNameContext)!;
    }
    public HASH(): antlr.TerminalNode {
        return this.getToken(TailspinParser.HASH, 0)!;
    }
    public name(): NameContext {
        return this.getRuleContext(0, NameContext)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_symbol;
    }
}


export class SetNameContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public SYMBOL_SET(): antlr.TerminalNode {
        return this.getToken(TailspinParser.SYMBOL_SET, 0)!;
    }
    public qualifier(): QualifierContext | null {
        return this.getRuleContext(0, QualifierContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_setName;
    }
}


export class StringTemplateContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public UNDERSCORE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.UNDERSCORE, 0)!;
    }
    public quoted(): QuotedContext {
        return this.getRuleContext(0, QuotedContext)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_stringTemplate;
    }
}


export class QuotedContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public STRING_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.STRING_OPEN, 0)!;
    }
    public STRING_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.STRING_CLOSE, 0)!;
    }
    public stringPart(): StringPartContext[];
    public stringPart(i: number): StringPartContext | null;
    public stringPart(i?: number): StringPartContext[] | StringPartContext | null {
        if (i === undefined) {
            return this.getRuleContexts(StringPartContext);
        }

        return this.getRuleContext(i, StringPartContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_quoted;
    }
}


export class StringPartContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public TEXT(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.TEXT, 0);
    }
    public character(): CharacterContext | null {
        return this.getRuleContext(0, CharacterContext);
    }
    public interpolation(): InterpolationContext | null {
        return this.getRuleContext(0, InterpolationContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_stringPart;
    }
}


export class CharacterContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public CHARACTER_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.CHARACTER_OPEN, 0)!;
    }
    public sum(): SumContext {
        return this.getRuleContext(0, SumContext)!;
    }
    public INTERPOLATION_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.INTERPOLATION_CLOSE, 0)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_character;
    }
}


export class InterpolationContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public INTERPOLATION_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.INTERPOLATION_OPEN, 0)!;
    }
    public INTERPOLATION_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.INTERPOLATION_CLOSE, 0)!;
    }
    public COLON(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.COLON, 0);
    }
    public expression(): ExpressionContext | null {
        return this.getRuleContext(0, ExpressionContext);
    }
    public suffixes(): SuffixesContext | null {
        return this.getRuleContext(0, SuffixesContext);
    }
    public stage(): StageContext[];
    public stage(i: number): StageContext | null;
    public stage(i?: number): StageContext[] | StageContext | null {
        if (i === undefined) {
            return this.getRuleContexts(StageContext);
        }

        return this.getRuleContext(i, StageContext);
    }
    public toMatchers(): ToMatchersContext | null {
        return this.getRuleContext(0, ToMatchersContext);
    }
    public root(): RootContext | null {
        return this.getRuleContext(0, RootContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_interpolation;
    }
}


export class SourceContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public read(): ReadContext | null {
        return this.getRuleContext(0, ReadContext);
    }
    public deletion(): DeletionContext | null {
        return this.getRuleContext(0, DeletionContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_source;
    }
}


export class ReadContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public suffixes(): SuffixesContext {
        return this.getRuleContext(0, SuffixesContext)!;
    }
    public DOLLAR(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.DOLLAR, 0);
    }
    public SECTION(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.SECTION, 0);
    }
    public variable(): VariableContext | null {
        return this.getRuleContext(0, VariableContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_read;
    }
}


export class VariableContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public VARIABLE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.VARIABLE, 0)!;
    }
    public qualifier(): QualifierContext | null {
        return this.getRuleContext(0, QualifierContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_variable;
    }
}


export class DeletionContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public CARET(): antlr.TerminalNode {
        return this.getToken(TailspinParser.CARET, 0)!;
    }
    public STATE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.STATE, 0)!;
    }
    public path(): PathContext {
        return this.getRuleContext(0, PathContext)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_deletion;
    }
}


export class TargetContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public root(): RootContext {
        return this.getRuleContext(0, RootContext)!;
    }
    public suffixes(): SuffixesContext {
        return this.getRuleContext(0, SuffixesContext)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_target;
    }
}


export class RootContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public name(): NameContext | null {
        return this.getRuleContext(0, NameContext);
    }
    public qualifier(): QualifierContext | null {
        return this.getRuleContext(0, QualifierContext);
    }
    public STATE(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.STATE, 0);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_root;
    }
}


export class CallContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public callRoot(): CallRootContext {
        return this.getRuleContext(0, CallRootContext)!;
    }
    public suffixes(): SuffixesContext {
        return this.getRuleContext(0, SuffixesContext)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_call;
    }
}


export class CallRootContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public plainName(): PlainNameContext | null {
        return this.getRuleContext(0, PlainNameContext);
    }
    public qualifier(): QualifierContext | null {
        return this.getRuleContext(0, QualifierContext);
    }
    public STATE(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.STATE, 0);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_callRoot;
    }
}


export class SuffixesContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public path(): PathContext {
        return this.getRuleContext(0, PathContext)!;
    }
    public MESSAGE(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.MESSAGE, 0);
    }
    public argumentList(): ArgumentListContext | null {
        return this.getRuleContext(0, ArgumentListContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_suffixes;
    }
}


export class PathContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public lens(): LensContext | null {
        return this.getRuleContext(0, LensContext);
    }
    public step(): StepContext[];
    public step(i: number): StepContext | null;
    public step(i?: number): StepContext[] | StepContext | null {
        if (i === undefined) {
            return this.getRuleContexts(StepContext);
        }

        return this.getRuleContext(i, StepContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_path;
    }
}


export class StepContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public field(): FieldContext {
        return this.getRuleContext(0, FieldContext)!;
    }
    public lens(): LensContext | null {
        return this.getRuleContext(0, LensContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_step;
    }
}


export class FieldContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public FIELD(): antlr.TerminalNode {
        return this.getToken(TailspinParser.FIELD, 0)!;
    }
    public qualifier(): QualifierContext | null {
        return this.getRuleContext(0, QualifierContext);
    }
    public HASH(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.HASH, 0);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_field;
    }
}


export class ArgumentListContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public AMPERSAND(): antlr.TerminalNode {
        return this.getToken(TailspinParser.AMPERSAND, 0)!;
    }
    public BRACE_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BRACE_OPEN, 0)!;
    }
    public BRACE_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BRACE_CLOSE, 0)!;
    }
    public argument(): ArgumentContext[];
    public argument(i: number): ArgumentContext | null;
    public argument(i?: number): ArgumentContext[] | ArgumentContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ArgumentContext);
        }

        return this.getRuleContext(i, ArgumentContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TailspinParser.COMMA);
    	} else {
    		return this.getToken(TailspinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_argumentList;
    }
}


export class ArgumentContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public key(): KeyContext {
        return this.getRuleContext(0, KeyContext)!;
    }
    public chain(): ChainContext | null {
        return this.getRuleContext(0, ChainContext);
    }
    public call(): CallContext | null {
        return this.getRuleContext(0, CallContext);
    }
    public lensValue(): LensValueContext | null {
        return this.getRuleContext(0, LensValueContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_argument;
    }
}


export class LensValueContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public COLON(): antlr.TerminalNode {
        return this.getToken(TailspinParser.COLON, 0)!;
    }
    public PAREN_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.PAREN_OPEN, 0)!;
    }
    public dimensions(): DimensionsContext {
        return this.getRuleContext(0, DimensionsContext)!;
    }
    public PAREN_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.PAREN_CLOSE, 0)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_lensValue;
    }
}


export class LensContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public LENS_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.LENS_OPEN, 0)!;
    }
    public dimensions(): DimensionsContext {
        return this.getRuleContext(0, DimensionsContext)!;
    }
    public PAREN_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.PAREN_CLOSE, 0)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_lens;
    }
}


export class DimensionsContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public dimension(): DimensionContext[];
    public dimension(i: number): DimensionContext | null;
    public dimension(i?: number): DimensionContext[] | DimensionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(DimensionContext);
        }

        return this.getRuleContext(i, DimensionContext);
    }
    public SEMICOLON(): antlr.TerminalNode[];
    public SEMICOLON(i: number): antlr.TerminalNode | null;
    public SEMICOLON(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TailspinParser.SEMICOLON);
    	} else {
    		return this.getToken(TailspinParser.SEMICOLON, i);
    	}
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_dimensions;
    }
}


export class DimensionContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public index(): IndexContext | null {
        return this.getRuleContext(0, IndexContext);
    }
    public indexList(): IndexListContext | null {
        return this.getRuleContext(0, IndexListContext);
    }
    public key(): KeyContext | null {
        return this.getRuleContext(0, KeyContext);
    }
    public plainName(): PlainNameContext | null {
        return this.getRuleContext(0, PlainNameContext);
    }
    public projection(): ProjectionContext | null {
        return this.getRuleContext(0, ProjectionContext);
    }
    public grouping(): GroupingContext | null {
        return this.getRuleContext(0, GroupingContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_dimension;
    }
}


export class IndexContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public scalar(): ScalarContext {
        return this.getRuleContext(0, ScalarContext)!;
    }
    public rangeEnd(): RangeEndContext | null {
        return this.getRuleContext(0, RangeEndContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_index;
    }
}


export class IndexListContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public BRACKET_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BRACKET_OPEN, 0)!;
    }
    public index(): IndexContext[];
    public index(i: number): IndexContext | null;
    public index(i?: number): IndexContext[] | IndexContext | null {
        if (i === undefined) {
            return this.getRuleContexts(IndexContext);
        }

        return this.getRuleContext(i, IndexContext);
    }
    public BRACKET_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BRACKET_CLOSE, 0)!;
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TailspinParser.COMMA);
    	} else {
    		return this.getToken(TailspinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_indexList;
    }
}


export class ProjectionContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public BRACE_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BRACE_OPEN, 0)!;
    }
    public BRACE_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BRACE_CLOSE, 0)!;
    }
    public projected(): ProjectedContext[];
    public projected(i: number): ProjectedContext | null;
    public projected(i?: number): ProjectedContext[] | ProjectedContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ProjectedContext);
        }

        return this.getRuleContext(i, ProjectedContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TailspinParser.COMMA);
    	} else {
    		return this.getToken(TailspinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_projection;
    }
}


export class ProjectedContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public key(): KeyContext {
        return this.getRuleContext(0, KeyContext)!;
    }
    public flow(): FlowContext | null {
        return this.getRuleContext(0, FlowContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_projected;
    }
}


export class GroupingContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public COLLECT(): antlr.TerminalNode {
        return this.getToken(TailspinParser.COLLECT, 0)!;
    }
    public BRACE_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BRACE_OPEN, 0)!;
    }
    public collected(): CollectedContext[];
    public collected(i: number): CollectedContext | null;
    public collected(i?: number): CollectedContext[] | CollectedContext | null {
        if (i === undefined) {
            return this.getRuleContexts(CollectedContext);
        }

        return this.getRuleContext(i, CollectedContext);
    }
    public BRACE_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BRACE_CLOSE, 0)!;
    }
    public BY(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BY, 0)!;
    }
    public expression(): ExpressionContext {
        return this.getRuleContext(0, ExpressionContext)!;
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TailspinParser.COMMA);
    	} else {
    		return this.getToken(TailspinParser.COMMA, i);
    	}
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_grouping;
    }
}


export class CollectedContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public key(): KeyContext {
        return this.getRuleContext(0, KeyContext)!;
    }
    public target(): TargetContext {
        return this.getRuleContext(0, TargetContext)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_collected;
    }
}


export class MatcherContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public ANGLE_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.ANGLE_OPEN, 0)!;
    }
    public ANGLE_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.ANGLE_CLOSE, 0)!;
    }
    public alternative(): AlternativeContext[];
    public alternative(i: number): AlternativeContext | null;
    public alternative(i?: number): AlternativeContext[] | AlternativeContext | null {
        if (i === undefined) {
            return this.getRuleContexts(AlternativeContext);
        }

        return this.getRuleContext(i, AlternativeContext);
    }
    public TILDE(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.TILDE, 0);
    }
    public typeBound(): TypeBoundContext | null {
        return this.getRuleContext(0, TypeBoundContext);
    }
    public BAR(): antlr.TerminalNode[];
    public BAR(i: number): antlr.TerminalNode | null;
    public BAR(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TailspinParser.BAR);
    	} else {
    		return this.getToken(TailspinParser.BAR, i);
    	}
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_matcher;
    }
}


export class TypeBoundContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public BOUND_TICK(): antlr.TerminalNode[];
    public BOUND_TICK(i: number): antlr.TerminalNode | null;
    public BOUND_TICK(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TailspinParser.BOUND_TICK);
    	} else {
    		return this.getToken(TailspinParser.BOUND_TICK, i);
    	}
    }
    public criterion(): CriterionContext | null {
        return this.getRuleContext(0, CriterionContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_typeBound;
    }
}


export class AlternativeContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public EQUALS(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.EQUALS, 0);
    }
    public expression(): ExpressionContext | null {
        return this.getRuleContext(0, ExpressionContext);
    }
    public criterion(): CriterionContext | null {
        return this.getRuleContext(0, CriterionContext);
    }
    public condition(): ConditionContext[];
    public condition(i: number): ConditionContext | null;
    public condition(i?: number): ConditionContext[] | ConditionContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ConditionContext);
        }

        return this.getRuleContext(i, ConditionContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_alternative;
    }
}


export class ConditionContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public CONDITION_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.CONDITION_OPEN, 0)!;
    }
    public chain(): ChainContext {
        return this.getRuleContext(0, ChainContext)!;
    }
    public matcher(): MatcherContext {
        return this.getRuleContext(0, MatcherContext)!;
    }
    public PAREN_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.PAREN_CLOSE, 0)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_condition;
    }
}


export class CriterionContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public limits(): LimitsContext | null {
        return this.getRuleContext(0, LimitsContext);
    }
    public UNIT(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.UNIT, 0);
    }
    public ORIGIN_TAG(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.ORIGIN_TAG, 0);
    }
    public TICK(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.TICK, 0);
    }
    public COLON(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.COLON, 0);
    }
    public elements(): ElementsContext | null {
        return this.getRuleContext(0, ElementsContext);
    }
    public fields(): FieldsContext | null {
        return this.getRuleContext(0, FieldsContext);
    }
    public ENTRY_OPEN(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.ENTRY_OPEN, 0);
    }
    public fieldPattern(): FieldPatternContext | null {
        return this.getRuleContext(0, FieldPatternContext);
    }
    public PAREN_CLOSE(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.PAREN_CLOSE, 0);
    }
    public typeName(): TypeNameContext | null {
        return this.getRuleContext(0, TypeNameContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_criterion;
    }
}


export class LimitsContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public upTo(): UpToContext | null {
        return this.getRuleContext(0, UpToContext);
    }
    public scalar(): ScalarContext | null {
        return this.getRuleContext(0, ScalarContext);
    }
    public COLON(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.COLON, 0);
    }
    public elements(): ElementsContext | null {
        return this.getRuleContext(0, ElementsContext);
    }
    public TILDE(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.TILDE, 0);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_limits;
    }
}


export class UpToContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public DOTS(): antlr.TerminalNode {
        return this.getToken(TailspinParser.DOTS, 0)!;
    }
    public upperBound(): UpperBoundContext | null {
        return this.getRuleContext(0, UpperBoundContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_upTo;
    }
}


export class TypeNameContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public plainName(): PlainNameContext {
        return this.getRuleContext(0, PlainNameContext)!;
    }
    public qualifier(): QualifierContext | null {
        return this.getRuleContext(0, QualifierContext);
    }
    public HASH(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.HASH, 0);
    }
    public UNIT(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.UNIT, 0);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_typeName;
    }
}


export class FieldsContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public BRACE_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BRACE_OPEN, 0)!;
    }
    public BRACE_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BRACE_CLOSE, 0)!;
    }
    public fieldPattern(): FieldPatternContext[];
    public fieldPattern(i: number): FieldPatternContext | null;
    public fieldPattern(i?: number): FieldPatternContext[] | FieldPatternContext | null {
        if (i === undefined) {
            return this.getRuleContexts(FieldPatternContext);
        }

        return this.getRuleContext(i, FieldPatternContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TailspinParser.COMMA);
    	} else {
    		return this.getToken(TailspinParser.COMMA, i);
    	}
    }
    public VOID(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.VOID, 0);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_fields;
    }
}


export class FieldPatternContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public key(): KeyContext {
        return this.getRuleContext(0, KeyContext)!;
    }
    public matcher(): MatcherContext | null {
        return this.getRuleContext(0, MatcherContext);
    }
    public VOID(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.VOID, 0);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_fieldPattern;
    }
}


export class ElementsContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public BRACKET_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BRACKET_OPEN, 0)!;
    }
    public BRACKET_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BRACKET_CLOSE, 0)!;
    }
    public content(): ContentContext[];
    public content(i: number): ContentContext | null;
    public content(i?: number): ContentContext[] | ContentContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ContentContext);
        }

        return this.getRuleContext(i, ContentContext);
    }
    public COMMA(): antlr.TerminalNode[];
    public COMMA(i: number): antlr.TerminalNode | null;
    public COMMA(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TailspinParser.COMMA);
    	} else {
    		return this.getToken(TailspinParser.COMMA, i);
    	}
    }
    public VOID(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.VOID, 0);
    }
    public length(): LengthContext | null {
        return this.getRuleContext(0, LengthContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_elements;
    }
}


export class LengthContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public PAREN_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.PAREN_OPEN, 0)!;
    }
    public limits(): LimitsContext {
        return this.getRuleContext(0, LimitsContext)!;
    }
    public PAREN_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.PAREN_CLOSE, 0)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_length;
    }
}


export class ContentContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public matcher(): MatcherContext | null {
        return this.getRuleContext(0, MatcherContext);
    }
    public run(): RunContext | null {
        return this.getRuleContext(0, RunContext);
    }
    public multiplier(): MultiplierContext | null {
        return this.getRuleContext(0, MultiplierContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_content;
    }
}


export class RunContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public PAREN_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.PAREN_OPEN, 0)!;
    }
    public content(): ContentContext[];
    public content(i: number): ContentContext | null;
    public content(i?: number): ContentContext[] | ContentContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ContentContext);
        }

        return this.getRuleContext(i, ContentContext);
    }
    public PAREN_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.PAREN_CLOSE, 0)!;
    }
    public COLON(): antlr.TerminalNode[];
    public COLON(i: number): antlr.TerminalNode | null;
    public COLON(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TailspinParser.COLON);
    	} else {
    		return this.getToken(TailspinParser.COLON, i);
    	}
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_run;
    }
}


export class MultiplierContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public QUESTION(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.QUESTION, 0);
    }
    public STAR(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.STAR, 0);
    }
    public ADD(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.ADD, 0);
    }
    public EQUALS(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.EQUALS, 0);
    }
    public INTEGER(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.INTEGER, 0);
    }
    public source(): SourceContext | null {
        return this.getRuleContext(0, SourceContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_multiplier;
    }
}


export class ComposerContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public pattern(): PatternContext {
        return this.getRuleContext(0, PatternContext)!;
    }
    public ending(): EndingContext {
        return this.getRuleContext(0, EndingContext)!;
    }
    public COMPOSER(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.COMPOSER, 0);
    }
    public header(): HeaderContext | null {
        return this.getRuleContext(0, HeaderContext);
    }
    public FED_COMPOSER(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.FED_COMPOSER, 0);
    }
    public chain(): ChainContext | null {
        return this.getRuleContext(0, ChainContext);
    }
    public TO_STATE(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.TO_STATE, 0);
    }
    public assignment(): AssignmentContext | null {
        return this.getRuleContext(0, AssignmentContext);
    }
    public namedPattern(): NamedPatternContext[];
    public namedPattern(i: number): NamedPatternContext | null;
    public namedPattern(i?: number): NamedPatternContext[] | NamedPatternContext | null {
        if (i === undefined) {
            return this.getRuleContexts(NamedPatternContext);
        }

        return this.getRuleContext(i, NamedPatternContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_composer;
    }
}


export class NamedPatternContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public RULE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.RULE, 0)!;
    }
    public key(): KeyContext {
        return this.getRuleContext(0, KeyContext)!;
    }
    public pattern(): PatternContext {
        return this.getRuleContext(0, PatternContext)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_namedPattern;
    }
}


export class PatternContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public skips(): SkipsContext {
        return this.getRuleContext(0, SkipsContext)!;
    }
    public component(): ComponentContext | null {
        return this.getRuleContext(0, ComponentContext);
    }
    public laterComponent(): LaterComponentContext[];
    public laterComponent(i: number): LaterComponentContext | null;
    public laterComponent(i?: number): LaterComponentContext[] | LaterComponentContext | null {
        if (i === undefined) {
            return this.getRuleContexts(LaterComponentContext);
        }

        return this.getRuleContext(i, LaterComponentContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_pattern;
    }
}


export class LaterComponentContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public component(): ComponentContext {
        return this.getRuleContext(0, ComponentContext)!;
    }
    public COMMA(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.COMMA, 0);
    }
    public skips(): SkipsContext | null {
        return this.getRuleContext(0, SkipsContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_laterComponent;
    }
}


export class ComponentContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public key(): KeyContext | null {
        return this.getRuleContext(0, KeyContext);
    }
    public entryValue(): EntryValueContext | null {
        return this.getRuleContext(0, EntryValueContext);
    }
    public tokenMatcher(): TokenMatcherContext | null {
        return this.getRuleContext(0, TokenMatcherContext);
    }
    public trailers(): TrailersContext | null {
        return this.getRuleContext(0, TrailersContext);
    }
    public COLON(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.COLON, 0);
    }
    public arrayOf(): ArrayOfContext | null {
        return this.getRuleContext(0, ArrayOfContext);
    }
    public structureOf(): StructureOfContext | null {
        return this.getRuleContext(0, StructureOfContext);
    }
    public expression(): ExpressionContext | null {
        return this.getRuleContext(0, ExpressionContext);
    }
    public PATTERN_ORIGIN(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.PATTERN_ORIGIN, 0);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_component;
    }
}


export class EntryValueContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public skips(): SkipsContext {
        return this.getRuleContext(0, SkipsContext)!;
    }
    public component(): ComponentContext {
        return this.getRuleContext(0, ComponentContext)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_entryValue;
    }
}


export class ArrayOfContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public ARRAY_OF(): antlr.TerminalNode {
        return this.getToken(TailspinParser.ARRAY_OF, 0)!;
    }
    public pattern(): PatternContext {
        return this.getRuleContext(0, PatternContext)!;
    }
    public BRACKET_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BRACKET_CLOSE, 0)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_arrayOf;
    }
}


export class StructureOfContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public STRUCTURE_OF(): antlr.TerminalNode {
        return this.getToken(TailspinParser.STRUCTURE_OF, 0)!;
    }
    public pattern(): PatternContext {
        return this.getRuleContext(0, PatternContext)!;
    }
    public BRACE_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.BRACE_CLOSE, 0)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_structureOf;
    }
}


export class SkipsContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public skipped(): SkippedContext[];
    public skipped(i: number): SkippedContext | null;
    public skipped(i?: number): SkippedContext[] | SkippedContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SkippedContext);
        }

        return this.getRuleContext(i, SkippedContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_skips;
    }
}


export class TrailersContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public trailer(): TrailerContext[];
    public trailer(i: number): TrailerContext | null;
    public trailer(i?: number): TrailerContext[] | TrailerContext | null {
        if (i === undefined) {
            return this.getRuleContexts(TrailerContext);
        }

        return this.getRuleContext(i, TrailerContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_trailers;
    }
}


export class TrailerContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public stage(): StageContext | null {
        return this.getRuleContext(0, StageContext);
    }
    public skipped(): SkippedContext | null {
        return this.getRuleContext(0, SkippedContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_trailer;
    }
}


export class SkippedContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public SKIP_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.SKIP_OPEN, 0)!;
    }
    public PAREN_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.PAREN_CLOSE, 0)!;
    }
    public skippedPart(): SkippedPartContext[];
    public skippedPart(i: number): SkippedPartContext | null;
    public skippedPart(i?: number): SkippedPartContext[] | SkippedPartContext | null {
        if (i === undefined) {
            return this.getRuleContexts(SkippedPartContext);
        }

        return this.getRuleContext(i, SkippedPartContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_skipped;
    }
}


export class SkippedPartContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public capture(): CaptureContext | null {
        return this.getRuleContext(0, CaptureContext);
    }
    public assignment(): AssignmentContext | null {
        return this.getRuleContext(0, AssignmentContext);
    }
    public component(): ComponentContext | null {
        return this.getRuleContext(0, ComponentContext);
    }
    public TO_STATE(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.TO_STATE, 0);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_skippedPart;
    }
}


export class CaptureContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public DEF(): antlr.TerminalNode {
        return this.getToken(TailspinParser.DEF, 0)!;
    }
    public KEY(): antlr.TerminalNode {
        return this.getToken(TailspinParser.KEY, 0)!;
    }
    public COLON(): antlr.TerminalNode {
        return this.getToken(TailspinParser.COLON, 0)!;
    }
    public component(): ComponentContext {
        return this.getRuleContext(0, ComponentContext)!;
    }
    public SEMICOLON(): antlr.TerminalNode {
        return this.getToken(TailspinParser.SEMICOLON, 0)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_capture;
    }
}


export class TokenMatcherContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public ANGLE_OPEN(): antlr.TerminalNode {
        return this.getToken(TailspinParser.ANGLE_OPEN, 0)!;
    }
    public choice(): ChoiceContext[];
    public choice(i: number): ChoiceContext | null;
    public choice(i?: number): ChoiceContext[] | ChoiceContext | null {
        if (i === undefined) {
            return this.getRuleContexts(ChoiceContext);
        }

        return this.getRuleContext(i, ChoiceContext);
    }
    public ANGLE_CLOSE(): antlr.TerminalNode {
        return this.getToken(TailspinParser.ANGLE_CLOSE, 0)!;
    }
    public TILDE(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.TILDE, 0);
    }
    public BAR(): antlr.TerminalNode[];
    public BAR(i: number): antlr.TerminalNode | null;
    public BAR(i?: number): antlr.TerminalNode | null | antlr.TerminalNode[] {
    	if (i === undefined) {
    		return this.getTokens(TailspinParser.BAR);
    	} else {
    		return this.getToken(TailspinParser.BAR, i);
    	}
    }
    public multiplier(): MultiplierContext | null {
        return this.getRuleContext(0, MultiplierContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_tokenMatcher;
    }
}


export class ChoiceContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public EQUALS(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.EQUALS, 0);
    }
    public UNIT(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.UNIT, 0);
    }
    public name(): NameContext | null {
        return this.getRuleContext(0, NameContext);
    }
    public quoted(): QuotedContext | null {
        return this.getRuleContext(0, QuotedContext);
    }
    public source(): SourceContext | null {
        return this.getRuleContext(0, SourceContext);
    }
    public tag(): TagContext | null {
        return this.getRuleContext(0, TagContext);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_choice;
    }
}


export class KeyContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public keyName(): KeyNameContext {
        return this.getRuleContext(0, KeyNameContext)!;
    }
    public COLON(): antlr.TerminalNode {
        return this.getToken(TailspinParser.COLON, 0)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_key;
    }
}


export class KeyNameContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public KEY(): antlr.TerminalNode {
        return this.getToken(TailspinParser.KEY, 0)!;
    }
    public qualifier(): QualifierContext | null {
        return this.getRuleContext(0, QualifierContext);
    }
    public HASH(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.HASH, 0);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_keyName;
    }
}


export class QualifierContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public SLASH(): antlr.TerminalNode {
        return this.getToken(TailspinParser.SLASH, 0)!;
    }
    public name(): NameContext {
        return this.getRuleContext(0, NameContext)!;
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_qualifier;
    }
}


export class NameContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public plainName(): PlainNameContext | null {
        return this.getRuleContext(0, PlainNameContext);
    }
    public EDGE(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.EDGE, 0);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_name;
    }
}


export class PlainNameContext extends antlr.ParserRuleContext {
    public constructor(parent: antlr.ParserRuleContext | null, invokingState: number) {
        super(parent, invokingState);
    }
    public NAME(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.NAME, 0);
    }
    public ASSERT(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.ASSERT, 0);
    }
    public BY(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.BY, 0);
    }
    public COMPOSER(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.COMPOSER, 0);
    }
    public DATA(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.DATA, 0);
    }
    public DEF(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.DEF, 0);
    }
    public DO(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.DO, 0);
    }
    public END(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.END, 0);
    }
    public FROM(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.FROM, 0);
    }
    public INCLUDE(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.INCLUDE, 0);
    }
    public LOCAL(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.LOCAL, 0);
    }
    public MOD(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.MOD, 0);
    }
    public MODIFIED(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.MODIFIED, 0);
    }
    public MODIFY(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.MODIFY, 0);
    }
    public OPERATOR(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.OPERATOR, 0);
    }
    public OTHERWISE(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.OTHERWISE, 0);
    }
    public PROCESSOR(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.PROCESSOR, 0);
    }
    public PROGRAM(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.PROGRAM, 0);
    }
    public PROVIDED(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.PROVIDED, 0);
    }
    public RULE(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.RULE, 0);
    }
    public SHADOWED(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.SHADOWED, 0);
    }
    public TEMPLATES(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.TEMPLATES, 0);
    }
    public TEST(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.TEST, 0);
    }
    public TYPESTATE(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.TYPESTATE, 0);
    }
    public USE(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.USE, 0);
    }
    public WHEN(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.WHEN, 0);
    }
    public WITH(): antlr.TerminalNode | null {
        return this.getToken(TailspinParser.WITH, 0);
    }
    public override get ruleIndex(): number {
        return TailspinParser.RULE_plainName;
    }
}
