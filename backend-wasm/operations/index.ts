// Chooses the emitter for each operation.
import { isArithmetic } from '../../ir/arithmetic.js';
import { Count } from '../../ir/count.js';
import { yieldsOne } from '../../ir/operations/index.js';
import { callbackOf } from '../callbacks.js';
import { DISCARD, type Consumer, type Destination } from '../destination.js';
import type { Generator } from '../generator.js';
import type { Value } from '../representation.js';
import * as arrays from './arrays.js';
import { declaredTypesRef } from './autotypes.js';
import { operationOnBytes } from './bytes.js';
import * as foreign from './foreign.js';
import { arithmetic, negate, offset, toFloat } from './arithmetic.js';
import { compare } from './comparisons.js';
import { text } from './interpolation.js';
import { labelLike, relabel } from './labels.js';
import { squareRoot } from './floats.js';
import { operandOf, resultOf, streamViaSupport, viaSupport, type Node } from './operands.js';
import * as ownership from './ownership.js';
import * as packed from './packed.js';
import * as relations from './relations.js';
import * as streams from './streams.js';
import * as strings from './strings.js';
import * as structures from './structures.js';
import { tableGet } from './hash-tables.js';
import { extended, i32, nullOf, sequenceOf } from '../wasm/build.js';
import type { Code } from '../wasm/tree.js';
import { generateOnBareArray } from './bare-arrays.js';

export function generateOperation(g: Generator, node: Node, destination: Destination): Code {
  const { operation } = node;
  const { name } = operation;
  const onBareArray = generateOnBareArray(g, node, destination);
  if (onBareArray) return onBareArray;
  const consumer = (): Consumer => (destination.kind === 'stream' ? destination : DISCARD);
  switch (name) {
    case 'range':
      return streams.range(g, node, consumer());
    case 'deconstruct':
    case 'spread':
      return streams.deconstruct(g, node, consumer());
    case 'lines':
      return streams.lines(g, consumer());
    case 'partners':
    case 'groupsOf':
      return relations[name](g, node, consumer());
    case 'reversed':
      return streams.reversed(g, node, destination);
    case 'declareKeys':
      return streamViaSupport(g, node, destination, [
        g.tables.keyList(operation.keys),
        callbackOf(g.module, operation.routine, '$Conform', nullOf('any')),
      ]);
    case 'startCsv':
      return streamViaSupport(g, node, destination, [g.tables.keyList(operation.numberKeys)]);
    case 'tableGet':
      return tableGet(g, node, destination);
    case 'notePassed':
      return g.tables.flag(operation.proof).set(i32(1));
    case 'pointAt':
      return packed.pointAt(g, node, operation.among);
    case 'expose':
      return foreign.expose(g, node, operation.as, operation.routine);
    default:
      if (!yieldsOne(operation)) return streamViaSupport(g, node, destination);
      // Inference has shown that such a node is never reached, unless it is one that fails.
      if (node.count === Count.never && name !== 'field' && !isArithmetic(name))
        return sequenceOf(
          undefined,
          node.operands.map((operand) => g.effects(operand)),
        );
      if (name === 'text') return text(g, node, destination);
      return g.deliver(operationOnBytes(g, node) ?? valueOf(g, node), destination);
  }
}

function valueOf(g: Generator, node: Node): Value {
  const { operation } = node;
  switch (operation.name) {
    case 'add':
    case 'subtract':
    case 'multiply':
    case 'ratio':
    case 'divide':
    case 'modulo':
      return arithmetic(g, node, operation.name);
    case 'negate':
      return negate(g, node);
    case 'offset':
      return offset(g, node);
    case 'unchecked':
      return g.value(operandOf(node, 0));
    case 'toFloat':
      return toFloat(g, node);
    case 'squareRoot':
      return squareRoot(g, node);
    case 'labelLike':
      return labelLike(g, node);
    case 'relabel':
      return relabel(g, node, operation.label);
    case 'less':
      return compare(g, node, 'lt');
    case 'lessOrEqual':
      return compare(g, node, 'le');
    case 'equal':
      return compare(g, node, 'eq');
    case 'hasPassed':
      return resultOf(g, node, g.tables.flag(operation.proof).get);

    case 'isEmpty':
    case 'firstValue':
      return streams[operation.name](g, node);

    case 'array':
    case 'frozenArray':
      return arrays.arrayLiteral(g, node);
    case 'length':
    case 'lastIndex':
    case 'position':
    case 'element':
    case 'elementIfAny':
    case 'putElement':
    case 'replaceElement':
    case 'removeElement':
    case 'append':
    case 'appendAll':
    case 'prepend':
      return arrays[operation.name](g, node);
    case 'splice':
    case 'spliceInPlace':
      return arrays.splice(g, node);

    case 'structure':
      return structures.structure(g, node, operation.keys);
    case 'field':
    case 'keyValue':
      return structures[operation.name](g, node, operation.key);
    case 'keyNumber':
      return resultOf(g, node, extended(g.tables.key(operation.key)));

    case 'putField':
    case 'removeField':
      return structures.editField(g, node, operation.key);
    case 'combine':
    case 'merge':
      return structures.combine(g, node);
    case 'outsideStructure':
      return structures.openStructure(g, node, '$outside_structure');
    case 'own':
    case 'ownToAppend':
      return ownership.own(g, node);
    case 'snapshot':
    case 'takeFrom':
    case 'adopt':
    case 'isOwned':
      return ownership[operation.name](g, node);

    case 'soleUnit':
    case 'textDigest':
    case 'regexMatches':
    case 'regexMatchEnd':
    case 'searchRegex':
    case 'groupsRegex':
      return strings[operation.name](g, node);

    case 'packedInteger':
      return packed.integer(g, node, operation.values);
    case 'packedFloat':
      return packed.float(g, node, operation.values);
    case 'packedString':
      return packed.string(g, node, operation.values);

    case 'toForeign':
      return foreign.toForeign(g, node);
    case 'foreignField':
      return foreign.foreignField(g, node, operation.key);
    case 'callHost':
    case 'readFiles':
      return foreign.callHost(g, node, operation.module, operation.function);

    case 'relation':
      return relations.relation(g, node, operation.heading);

    case 'union':
    case 'relationOfParts':
    case 'withoutTuple':
    case 'withTuple':
    case 'withFirstTuple':
      return relations.change(g, node);
    case 'matching':
      return relations.onRelations(g, node, '$matching');
    case 'notMatching':
      return relations.onRelations(g, node, '$not_matching');
    case 'minus':
      return relations.onRelations(g, node, '$minus');
    case 'joinCandidates':
      return relations.onRelations(g, node, '$join_candidates');
    case 'hasPartner':
    case 'partnerCount':
    case 'withoutPartners':
    case 'allowsTuple':
      return relations[operation.name](g, node);

    case 'conforms':
    case 'admitComputed':
      return viaSupport(g, node, [declaredTypesRef(g, operation.declared)]);
    default:
      return viaSupport(g, node);
  }
}
