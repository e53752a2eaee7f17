export const id=5274;export const ids=[5274];export const modules={46194:((e,t,n)=>{n.d(t,{D:()=>perBudget,u:()=>withOwnBudget});var s=n(16698);const r=new s.AsyncLocalStorage;const o=new Map;function withOwnBudget(e){return r.run(new Map,e)}function perBudget(e){return()=>{const t=r.getStore()??o;if(!t.has(e))t.set(e,e());return t.get(e)}}}),79085:((e,t,n)=>{n.d(t,{D:()=>s});const s=Object.freeze({})}),79715:((e,t,n)=>{n.d(t,{QV:()=>refuseFlaws,u:()=>flawIn,w8:()=>describeFlaw});var s=n(43396);var r=n(58597);const o=100;function describeFlaw({place:e,message:t}){return`${(0,s.dE)(e)}: ${t}`}function refuseFlaws([e,...t]){if(!e)return;const n=t.slice(0,o).map(e=>`
${(0,r.g)(describeFlaw(e))}`);const a=t.length>o?`
and ${t.length-o} more.`:"";throw new s.ue(e.message+n.join("")+a,e.place)}function flawIn(e,t){const n=t.find(({operations:t})=>t.has(e));return n&&`it depends on a flaw in the spec: ${n.key}`}}),976:((e,t,n)=>{n.d(t,{IW:()=>readFrame,hK:()=>fillFrame,vz:()=>sourceOf});var s=n(43396);const r="// @generated-start";const o="// @generated-end";const a=/^(?:\xef\xbb\xbf)?[ \t]*\/\/[ \t]*@generated-(start|end)(?![\w-]).*$/gm;const i=/^\/\/ From (".*"), by contract-gate\./m;const c=`\
/**
 * Contract tests. Run them with CONTRACT_BASE_URL set to the address of the provider.
 * \`contract-gate tests\` rewrites what lies between the two markers, and keeps all else.
 *
 * @generated-by contract-gate
 * @jest-environment node
 */

defineHooks({
  // credentials: { bearerAuth: async () => await signIn() },
  // pathValues: { userId: 42 },
  // providerStates: { getUser: { 404: (request) => (request.path.userId = 0) } },
});

${r}
${o}

// Your own tests go here.
`;function readFrame(e,t){const n=t?Buffer.from(t).toString("latin1"):c;const i=[...n.matchAll(a)];const[u,d,f]=i;const refuse=(t,a)=>new s.ue(`${t}, so the file was left as it is. It needs one "${r}" line and, below that, `+`one "${o}" line. Restore them, or move the file away and generate it again.`,{file:e,line:a?n.slice(0,a.index).split("\n").length:undefined});if(!u)throw refuse("There are no markers of a generated part",undefined);if(u[1]!=="start")throw refuse("The end marker has no start marker above it",u);if(!d)throw refuse("The start marker has no end marker below it",u);const l=d[1]==="start"?d:f;if(l)throw refuse(`There is a second ${l[1]} marker`,l);const p=u.index+u[0].length;const m=n.startsWith("\r\n",p)?"\r\n":n.charAt(p);const h=n.slice(0,p+m.length);return{before:h,after:n.slice(d.index),lineEnd:m}}function fillFrame(e,t,n){const s=JSON.stringify(t).replace(/[^ -?A-~]|(?<=sourceMappingUR)L/g,e=>`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`);const r=`// From ${s}, by contract-gate. Edits up to the end marker will be lost.
${n}`;return Buffer.concat([Buffer.from(e.before,"latin1"),Buffer.from(e.lineEnd==="\n"?r:r.replaceAll("\n",e.lineEnd)),Buffer.from(e.after,"latin1")])}function sourceOf(e){const[,t]=i.exec(Buffer.from(e).toString("latin1"))??[];try{return t===undefined?undefined:JSON.parse(t)}catch{return undefined}}}),43570:((e,t,n)=>{n.d(t,{a:()=>operationsWithoutOwnId,q:()=>operationNames});var s=n(78879);var r=n(43396);var o=n(71135);var a=n(58597);var i=n(62838);function operationNames(e,t){const{operations:n}=e;const s=operationsWithoutOwnId(e);const r=new Set(s);const hasOwnId=e=>!r.has(e);if(t&&s.length>0)throw idError(e,s);const wanted=e=>isCalled(e)&&!hasOwnId(e)?deriveName(e):idOf(e)||deriveName(e);const a=(0,o.$)(n,wanted);return new Map(n.map(e=>{const t=wanted(e);const n=a.get(t)?.length===1||isCalled(e)&&hasOwnId(e);return[e,n?t:`${t}_${(0,i.B)(labelOf(e))}`]}))}function operationsWithoutOwnId({operations:e}){const t=e.filter(isCalled);const n=(0,o.$)(t,idOf);return t.filter(e=>idOf(e)===""||n.get(idOf(e))?.length!==1)}const isCalled=({kind:e,verb:t})=>e==="path"&&t!==s.N;const idOf=({id:e=""})=>e.trim()===""?"":e;const labelOf=({verb:e,path:t})=>`${e} ${t}`;function deriveName({verb:e,path:t}){const n=t.replaceAll("{"," by ").match(/[\p{L}\p{N}]+/gu)??["root"];const s=n.map(e=>e.replace(/^./u,e=>e.toUpperCase()));return e.toLowerCase()+s.join("")}function idError(e,t){const n=new Map;for(const[s,r]of(0,o.$)(t,({origin:e})=>e.file)){const t=e.lines(s,r.map(({origin:e})=>e.pointer));for(const e of r)n.set(e,t.get(e.origin.pointer))}const s=t.map(e=>{const t=(0,r.dE)({file:e.origin.file,line:n.get(e)});const s=idOf(e)?`give ${labelOf(e)} an operationId of its own (${JSON.stringify(e.id)} is a duplicate)`:`add operationId to ${labelOf(e)}`;return`  ${(0,a.g)(`${t}: ${s}`)}
`});return new r.ue(`Tests are named by operationId, so each operation needs its own:
${s.join("")}`+"Or set `require-operation-id: false` in the config, which derives names from method and path.",{file:e.file})}}),58692:((e,t,n)=>{n.d(t,{o:()=>jsonObject});var s=n(56030);function jsonObject(e){try{const t=JSON.parse(new TextDecoder().decode(e));return(0,s.u4)(t)?t:{}}catch{return{}}}}),80666:((e,t,n)=>{n.d(t,{AC:()=>statusLiteral,Eb:()=>key,Im:()=>comment,eu:()=>literal,hD:()=>quote});var s=n(56030);var r=n(58597);var o=n(15889);const a=100;const i=/^[A-Za-z_$][\w$]*$/;const c=/^[1-9]\d{0,8}$/;const u=/@(?=generated|jest|vite|module-tag|jsx|flow|ts-)|sourceMappingUR(?=L)|import\.met(?=a)/g;function escapeLast(e){const t=e.charCodeAt(e.length-1);return`${e.slice(0,-1)}\\u${t.toString(16).padStart(4,"0")}`}function quote(e){const t=e.includes("'")&&!e.includes('"')?'"':"'";const n=e.replaceAll("\\","\\\\").replaceAll(t,`\\${t}`);return`${t}${(0,r.g)(n).replace(u,escapeLast)}${t}`}function comment(e){return`// ${(0,r.g)(e).replace(u,escapeLast)}`}function key(e){if(e==="__proto__")return"['__proto__']";return i.test(e)||c.test(e)?e:quote(e)}function statusLiteral(e){return c.test(e)?e:quote(e)}function literal(e,t="",n=t.length){const s=membersOf(e);if(!s?.length)return inline(e,Infinity)??"";const r=inline(e,a-n-1);if(r!==undefined)return r;const o=`${t}  `;const i=s.map(([e,t])=>`${o}${e}${literal(t,o,o.length+e.length)},
`);return Array.isArray(e)?`[
${i.join("")}${t}]`:`{
${i.join("")}${t}}`}function membersOf(e){if(Array.isArray(e))return e.map(e=>["",e]);if(!(0,s.u4)(e)||e instanceof o.C)return undefined;const t=Object.entries(e).filter(([,e])=>e!==undefined);return t.map(([e,t])=>[`${key(e)}: `,t])}function inline(e,t){const n=membersOf(e);if(!n){const n=scalar(e);return n.length>t?undefined:n}if(n.length===0)return Array.isArray(e)?"[]":"{}";const s=[];let r=t-(Array.isArray(e)?0:2);for(const[e,t]of n){r-=e.length+2;const n=r>0?inline(t,r):undefined;if(n===undefined||n.includes("\n"))return undefined;r-=n.length;s.push(e+n)}return Array.isArray(e)?`[${s.join(", ")}]`:`{ ${s.join(", ")} }`}function scalar(e){if(e instanceof o.C)return e.text;return typeof e==="string"?quote(e):String(e??null)}}),61865:((e,t,n)=>{n.d(t,{planSuite:()=>planSuite});var s=n(76760);var r=n(46194);var o=n(976);const a=["describe","expect","it"];const i=/^(?:\xef\xbb\xbf)?[ \t]*import\s*\{([^{}]*)\}/gm;function frameworkImport(e,{before:t,after:n}){const s=(t+n).replace(/^[ \t]*\/\*[^]*?\*\//gm,"");const r=[...s.matchAll(i)].flatMap(([,e=""])=>e.replace(/\/\/.*/g,"").split(",")).map(e=>e.trim().split(/\s+/).at(-1));const o=a.filter(e=>!r.includes(e));if(e==="jest-globals"||o.length===0)return"";const c=e==="jest"?"@jest/globals":"vitest";return`import { ${o.join(", ")} } from '${c}';
`}var c=n(78879);var u=n(79715);var d=n(43396);var f=n(15889);var l=n(80666);var p=n(50187);var m=n(97472);var h=n(92774);var y=n(56030);var g=n(90590);const w=["json","form","multipart","raw"];const b=/^[\w!#$&^.+*-]+\/[\w!#$&^.+*-]+(;[ -~]*)?$/;function essenceOf(e){return e.replace(/;[^]*/,"").trim().toLowerCase()}function isMediaType(e){return b.test(e.trim().replace(/ +;/,";"))}function kindOf(e){const t=essenceOf(e);if(/[/+]json$/.test(t))return"json";if(t==="application/x-www-form-urlencoded")return"form";return t.startsWith("multipart/")?"multipart":"raw"}function isBinary(e){return e.all("format").includes("binary")||e.all("contentMediaType").length>0}function isScalar(e){return(e.types&(g.sO|g.qv))===0}function concreteType(e,t){const n=e.replace(/,[^]*/,"").trim();if(!isMediaType(n))return undefined;const s=essenceOf(n);if(!s.includes("*"))return n;if(s==="*/*"||s.startsWith("application/")){return t?"application/octet-stream":"application/json"}const r=["text/plain","image/png","audio/mpeg","video/mp4","multipart/form-data"];return r.find(e=>e.startsWith(s.replace(/\*.*/,"")))}function isCheckable({type:e,schema:t}){const n=(0,h.F5)(t);if(isBinary(n))return false;const s=essenceOf(e);if(kindOf(e)==="json"||s.includes("*"))return true;return s==="text/plain"&&isScalar(n)}var v=n(97158);var k=n(26519);var $=n(91670);var O=n(97565);const j=3;function sample(e,t){return build((0,h.ah)(e),t.direction,t.full?j:0)}function build(e,t,n){const s=new O.v(t).first(e);if(n===0||typeof s!=="object"||s===null)return s;for(const{shape:r}of(0,k.R)(e)){if((0,v.G)(r,s,t)){return fill(r,s,t,n)}}return s}function fill(e,t,n,s){if(!(0,y.u4)(t)){const r=t.length===0?build((0,p.Tu)(e,0),n,s-1):undefined;return r!==undefined&&(0,v.G)(e,[r],n)?[r]:t}let r=t;for(const t of(0,m.lS)(e).properties.keys()){if((0,y.ZV)(r,t)!==undefined||(0,m.dK)(e,t,n))continue;const o=build((0,m.$r)(e,t),n,s-1);if(o===undefined)continue;const a={...r,[t]:o};if((0,v.G)(e,a,n))r=a}return r}var q=n(28845);var x=n(80587);const T=new WeakMap;function verdict(e,t){return(0,v.G)(e,t,"request")&&askValidator(e,t)}function isRefused(e,t){return!(0,v.G)(e,t,"request")&&askValidator(e,t)===false}function askValidator(e,t){const n=(0,q.DS)(e);const s=T.get(n)??new Map;T.set(n,s);const r=JSON.stringify(t);if(!s.has(r))s.set(r,(0,x.f)(n,t,"request"));return s.get(r)};const S=/^(connection|content-(length|type)|expect|host|keep-alive|transfer-encoding|upgrade)$/i;const C=/^(accept(-encoding|-language)?|sec-fetch-mode|user-agent)$/i;function isToken(e){return/^[\w!#$%&'*+.^`|~-]+$/.test(e)}const isTransportHeader=e=>S.test(e);const isAlwaysSent=e=>C.test(e);const isWellFormed=e=>!/\p{Cs}/u.test(e);function arriving(e){if(e===null||e===undefined)return undefined;if(typeof e!=="object")return e;const t=Object.entries(e).flatMap(([e,t])=>{const n=arriving(t);return n===undefined?[]:[[e,n]]});if(t.length===0)return undefined;return Array.isArray(e)?t.map(([,e])=>e):Object.fromEntries(t)}function canCarry(e,t){if(typeof t==="number")return Number.isFinite(t);if(Array.isArray(t))return t.every(t=>canCarry(e,t));if((0,y.u4)(t)){return Object.entries(t).every(t=>t.every(t=>canCarry(e,t)))}if(typeof t!=="string"||e==="json")return true;if(e==="header")return/^[!-~]([ -~]*[!-~])?$/.test(t);return isWellFormed(t)&&(e==="form"||!/^\.{0,2}$/.test(t))};const A=(0,$.JX)({minLength:1,minItems:1,minProperties:1});const R=20;const G=12;function fromExample(e,t){const n=e.channel==="json"?t:retyped((0,h.F5)(e.schema),t);const s=sendable(e,n);return s!==undefined&&verdict(e.schema,s)!==false?s:undefined}function retyped(e,t){if((0,v.G)(e,t,"request"))return t;if(typeof t==="object")return mapMembers(e,t,retyped);const n=[scalarIn(String(t)),String(t)];return n.find(t=>(0,v.G)(e,t,"request"))??t}function scalarIn(e){if(e==="true"||e==="false")return e==="true";return String(Number(e))===e?Number(e):e}function values_build(e,t=(0,h.F5)(e.schema)){const isGood=n=>n!==undefined&&(0,v.G)(t,n,"request")&&verdict(e.schema,n)===true;let n=0;for(const s of candidates(e,t)){const t=s===undefined?undefined:sendable(e,s);if(isGood(t))return t;if(++n===R)break}return undefined}function*candidates({channel:e},t){const n=t.types===g.si&&t.all("examples").length===0;if(e==="json"&&n)yield sample(t.only(g.qv),{direction:"request"});yield e==="json"?sample(t,{direction:"request"}):visible(t,0);yield*new O.v("request").values(t)}function visible(e,t){const n={direction:"request"};const s=sample(e.and([A]).only(g.si&~g.Cq),n)??sample(e,n);if(s===undefined||t>G)return s;return mapMembers(e,s,(e,n)=>{const s=JSON.stringify(arriving(n))===JSON.stringify(n);return s?n:visible(e,t+1)})}function sendable({schema:e,channel:t},n){const s=writable((0,h.F5)(e),n);const r=t==="json"?s:arriving(s);return r!==undefined&&canCarry(t,r)?r:undefined}function writable(e,t){return mapMembers(e,t,(e,t,n,s)=>s!==undefined&&(0,m.dK)(n,s,"request")?undefined:writable(e,t))}function shapeFor(e,t){for(const{shape:n,branch:s}of(0,k.R)(e)){if(s&&!(0,v.G)(s,t,"request"))continue;if(n===e||(0,v.G)(n,t,"request"))return n}return e}function smallest(e,t){const shrink=(t,n)=>{const s=mapMembers(t,n,(e,t,n,s)=>s===undefined||(0,m.lS)(n).required.has(s)?shrink(e,t):undefined);const r=e.channel==="json"?s:arriving(s);return r!==undefined&&(0,v.G)(t,r,"request")?r:n};const n=shrink((0,h.F5)(e.schema),t);return verdict(e.schema,n)?n:t}function mapMembers(e,t,n){if(typeof t!=="object"||t===null)return t;const s=shapeFor(e,t);if(!(0,y.u4)(t)){const e=t.map((e,t)=>n((0,p.Tu)(s,t),e,s));return e.filter(e=>e!==undefined)}const r=Object.entries(t).flatMap(([e,t])=>{const r=n((0,m.$r)(s,e),t,s,e);return r===undefined?[]:[[e,r]]});return Object.fromEntries(r)};const E={path:"path",query:"query",querystring:"query",header:"headers",cookie:"cookies"};function templateNames({path:e}){return[...e.matchAll(/\{([^{}]*)\}/g)].map(([,e=""])=>e)}function ownParameters(e){const t=e.security.alternatives.flat().map(({scheme:e})=>e.key??{in:"header",name:"Authorization"});const n=templateNames(e);return e.parameters.filter(({in:e,name:s})=>{if(e==="path")return n.includes(s);if(e==="header"&&isTransportHeader(s))return false;return!t.some(t=>t.in===e&&t.name.toLowerCase()===s.toLowerCase())})}const isNeeded=e=>e.required||e.in==="path";function channelOf({in:e}){return e==="path"||e==="header"?e:"form"}function slotOf(e){const t=e.mediaType!==undefined&&kindOf(e.mediaType)==="json";return{schema:e.schema,channel:t?"json":channelOf(e)}}function checked(e,t){const n=slotOf(e);const s=t===undefined?undefined:fromExample(n,t);if(s===undefined||s===""&&!e.allowEmptyValue)return undefined;const r=e.in==="header"?isToken:isWellFormed;const o=n.channel==="json"?JSON.stringify(s):s;const a=e.style==="cookie";const i=canCarry(a?"header":channelOf(e),a?[e.name,o]:o);return i&&r(e.name)?s:undefined}function usualValue(e){for(const{value:t}of e.examples){const n=checked(e,t);if(n!==undefined)return n}return checked(e,values_build(slotOf(e)))};const N={query:"query parameter",headers:"header",cookies:"cookie"};function omissionsOf(e,t){const[n]=t.filter(({request:e})=>e);if(!n?.request)return[];const s=[];const r=new URLSearchParams(/\?([^#]*)/.exec(e.path)?.[1]);for(const{name:e,required:t,in:o}of n.request.parameters.keys()){const a=E[o];if(!t||a==="path"||a==="query"&&r.has(e))continue;const i=a==="headers"&&isAlwaysSent(e)?"fetch always sends it":undefined;s.push({variant:n,what:`${N[a]} ${e}`,place:[a,e],skip:i})}const{body:o}=n.request;if(o&&e.body?.required&&isRefused(o.form.schema,{})){s.push({variant:n,what:"a body",place:["body"]})}const a=new Set;const i=t.some(({isBranch:e})=>e);for(const n of t.toSorted((e,t)=>Number(t.isBranch)-Number(e.isBranch))){if(n.request?.body?.form!==o?.form)continue;for(const t of requiredFields(e,n.request?.body)){const e=fieldName(t);const r=a.size<a.add(e).size;if(!r&&!n.isBranch)continue;const o=`body field ${e}${i?n.suffix:""}`;s.push({variant:n,what:o,place:["body",...t]})}}return s}function requiredFields(e,t){if(!t||t.form.kind==="raw")return[];return[...requiredPaths((0,h.F5)(t.form.schema),t.value)].filter(n=>{const s=without(t.value,n);if(t.form.channel==="json")return isRefused(t.form.schema,s);const r=arriving(s);if(r===undefined&&!e.body?.required)return false;return isRefused(t.form.schema,r??{})&&isRefused(t.form.schema,s)})}function*requiredPaths(e,t){if(typeof t!=="object"||t===null)return;const n=shapeFor(e,t);if(!(0,y.u4)(t)){for(const e of requiredPaths((0,p.Tu)(n,0),t[0]))yield[0,...e];return}for(const[e,s]of Object.entries(t)){if((0,m.lS)(n).required.has(e))yield[e];for(const t of requiredPaths((0,m.$r)(n,e),s))yield[e,...t]}}function without(e,[t,...n]){if(Array.isArray(e))return e.map((e,s)=>s===t?without(e,n):e);if(!(0,y.u4)(e))return e;const s=Object.entries(e).filter(([e])=>e!==t||n.length>0);return Object.fromEntries(s.map(([e,s])=>[e,e===t?without(s,n):s]))}function fieldName(e){const t=e.map((e,t)=>typeof e==="number"?`[${e}]`:t>0?`.${e}`:e);return t.join("")};const M="application/x-unsupported";function probesOf(e,t,n){if(e.verb==="DELETE")return[];const s=n.includes("400")||n.includes("422");return[n.includes("404")?unknownResource(e,t):undefined,s?invalidBody(t)??invalidParameter(e):undefined,n.includes("415")?unknownType(e,t):undefined].filter(e=>e!==undefined)}function probes_assign(e,t,n){const s=(0,l.eu)({[t]:n},"",-Infinity).slice(2,-2);return`request.${e} = { ...request.${e}, ${s} };`}function unknownResource(e,{parameters:t}){if(!/^(GET|HEAD)$/.test(e.verb))return undefined;const n=templateNames(e).at(-1);const s=[...t].find(([e])=>e.in==="path"&&e.name===n);if(!s)return undefined;const[r,o]=s;const a=unlikelyValues(o).find(e=>e!==o&&checked(r,e)!==undefined);if(a===undefined||(0,h.F5)(r.schema).values)return undefined;return{what:`an unknown ${r.name}`,change:probes_assign("path",r.name,a)}}function unlikelyValues(e){if(typeof e==="number")return[0x3b9ac9ff,9999];if(typeof e!=="string")return[];const t=e.replace(/\d{1,8}$/,e=>"9".repeat(e.length));return[t,`${e}-unknown`,e.replace(/.{1,4}$/u,e=>"f".repeat(e.length))]}function invalidBody({body:e}){if(e?.form.kind!=="json")return undefined;const t=[[],{}].find(t=>isRefused(e.form.schema,t));return t&&{what:"a body of the wrong type",change:`request.body = ${(0,l.eu)(t)};`}}function invalidParameter(e){const refusesText=e=>{const{types:t,values:n}=(0,h.F5)(e.schema);const s=e.in==="query"&&e.mediaType===undefined;const r=n!==undefined||(t&(g.An|g.sO|g.qv))===0;return s&&r&&isWellFormed(e.name)&&isRefused(e.schema,"invalid")};const t=ownParameters(e).find(refusesText)?.name;if(t===undefined)return undefined;return{what:`an invalid ${t}`,change:probes_assign("query",t,"invalid")}}function unknownType(e,{body:t}){const n=e.body?.content.some(({type:e})=>essenceOf(e).includes("*"));if(!t||n)return undefined;return{what:"an unsupported content type",change:`request.contentType = '${M}';`}};function schemeOf({type:e,key:t,httpScheme:n="bearer"}){if(e==="mutualTLS"||e==="undeclared")return undefined;if(e!=="apiKey"){const t=e==="http"?n:"bearer";const s=t.charAt(0).toUpperCase()+t.slice(1);return isToken(s)?{in:"header",name:"Authorization",prefix:s}:undefined}if(t?.in==="query")return isWellFormed(t.name)?{in:"query",name:t.name}:undefined;if(t?.in!=="header"&&t?.in!=="cookie"||!isToken(t.name))return undefined;return{in:t.in,name:t.name}}function securityOf({security:e}){const t=e.alternatives.map(e=>e.filter(({scheme:e})=>schemeOf(e)).map(({scheme:e,scopes:t})=>[e.name,[...t]]));const n=t.filter(e=>e.length>0);if(n.length===0)return undefined;const s=n.length<t.length?[...n,[]]:n;return s.map(e=>Object.fromEntries(e))}function needsCredentials(e){return securityOf(e)?.every(e=>Object.keys(e).length>0)??false};const isCode=e=>/^\d+$/.test(e);function successesOf({responses:e}){const t=e.map(({status:e})=>e).sort();const n=t.filter(e=>e.startsWith("2"));if(n.length>0)return n.includes("2XX")?["2XX"]:n;const s=t.filter(e=>e.startsWith("3")&&e!=="304");if(s.length>0)return s.includes("3XX")?["3XX"]:s;return t.length===0||t.includes("default")?["2XX"]:[]}function respondsWith({responses:e},t){const find=t=>e.find(e=>e.status===t)??e.find(e=>e.status==="default");const[n,...s]=new Set(t.map(e=>bodyName(find(e))));const r=t.map(e=>e==="default"?"another status":e);return`responds ${r.join(" or ")}${n&&s.length===0?` with ${n}`:""}`}function bodyName(e){const t=e?.content.find(({type:e})=>kindOf(e)==="json")??e?.content[0];if(!t)return undefined;const[n]=(0,p.Tu)((0,h.F5)(t.schema),0).roots;const s=n&&(0,q.Vb)(n);return(0,q.Vb)(t.schema)??(s===undefined?t.type:`${s}[]`)}function expectStatus(e){const[t=""]=e;if(!isCode(t))return`expect(response.statusRange).toBe(${(0,l.hD)(t)});`;if(e.length===1)return`expect(response.status).toBe(${Number(t)});`;return`expect(${(0,l.eu)(e.map(Number))}).toContain(response.status);`}function expectDeclared(e){return isCode(e)?expectStatus([e]):`expect(response.declaredAs).toBe(${(0,l.hD)(e)});`}function soleAnswer({responses:e},t){const declared=t=>e.some(e=>e.status===t);const[n,...s]=t.filter(declared);return s.length>0?undefined:n??["4XX","default"].find(declared)};const F="awaiting example";function casesOf(e,t,n){const s=e.responses.map(({status:e})=>e);const r=successesOf(e);const[o]=n.keys();const arranged=e=>`await arrange(${n.get(e)??""})`;const arrange=e=>[`const request = ${arranged(e)};`];const arrangeWithout=(e,t)=>[`const request = without(${arranged(e)}, ${t.map(e=>(0,l.eu)(e)).join(", ")});`];const conforms=e=>{const t=e&&![...e,"4XX","default"].some(e=>s.includes(e));return`expect(violations(response${t?", { allowUndeclared: true }":""})).toEqual([]);`};const a=t.map(t=>{if(r.length===0)return{title:"succeeds",skip:"awaiting a success response in the spec"};const n=respondsWith(e,r)+t.suffix;if(!t.request)return{title:n,skip:F};const o=[expectStatus(r),conforms(s.length===0?[]:undefined)];return{title:n,arrange:arrange(t),assert:o}});const i=[];const c=omissionsOf(e,t).map(({variant:t,what:n,place:s,skip:r})=>{const o=`responds 4XX without ${n}`;if(r!==undefined)return{title:o,skip:r};i.push(soleAnswer(e,["400","422"]));const a=[expectStatus(["4XX"]),conforms(["400","422"])];return{title:o,arrange:arrangeWithout(t,s),assert:a}});if(needsCredentials(e)){const t="responds 401 or 403 without credentials";const n=[expectStatus(["401","403"]),conforms(["401"])];if(!o)c.push({title:t,skip:F});else{i.push(soleAnswer(e,["401"]));c.push({title:t,anonymous:true,arrange:arrangeWithout(o,["credentials"]),assert:n})}}const isCovered=e=>r.length===1&&(e===r[0]||e==="default"&&s.length===1);const u=s.filter(e=>!isCovered(e)&&!i.includes(e));const d=(o?.request?probesOf(e,o.request,u):[]).map(({what:e,change:t})=>({title:`answers ${e} as declared`,arrange:[...o?arrange(o):[],t],assert:[conforms()]}));const f=u.map(t=>{const n=respondsWith(e,[t]);if(t.startsWith("1"))return{title:n,skip:"fetch does not show this status"};if(!o)return{title:n,skip:F};return{title:n,given:t,arrange:arrange(o),assert:[expectDeclared(t),conforms()]}});const p=e.verb==="DELETE"?[...c,...a]:[...a,...c];return{cases:[...p,...d,...f],provoked:s.filter(e=>i.includes(e))}}var B=n(43570);var P=n(7675);var _=n(51689);var I=n(61571);function forAjv(e,t){if(e===false)return false;const n={...e};const s=[n.enum,n.type,n.anyOf,n.oneOf];if(s.some(e=>Array.isArray(e)&&e.length===0))return{not:{}};if(Array.isArray(n.anyOf)){n.anyOf=n.anyOf.map(e=>(0,y.u4)(e)?forAjv(e,t):e)}if(Array.isArray(n.required)){n.required=n.required.filter(e=>!t(e));if(n.required.length===0)delete n.required}if(n.format==="url")n.format="uri";if(typeof n.pattern==="string"&&!isReadable(n.pattern))delete n.pattern;if((0,y.u4)(n.patternProperties)&&!Object.keys(n.patternProperties).every(isReadable)){delete n.patternProperties;delete n.additionalProperties;delete n.unevaluatedProperties}if((0,y.u4)(n.properties)&&Object.hasOwn(n.properties,"__proto__")){const{["__proto__"]:e={},...t}=n.properties;n.properties=t;n.patternProperties={...n.patternProperties,"^__proto__$":e}}return n}function isReadable(e){const t=/\\[AGQRXZhpPz]/.test(e)?["u"]:["u",""];return t.some(t=>{try{return new RegExp(e,t)instanceof RegExp}catch{return false}})}var L=n(62838);const U=100;let H=class TableKeys{taken=new Set;folder;constructor(e){this.folder=s.posix.dirname(e)}take(e,{file:t,pointer:n}){const r=e.slice(0,U).replace(/[^\w.-]+/g,"_");let o=/^[A-Za-z]/.test(r)&&!(r in Object.prototype)?r:`Schema_${r}`;while(this.taken.has(o))o+=`-${(0,L.B)(s.posix.relative(this.folder,t)+n)}`;this.taken.add(o);return o}};let D=class SchemaTable{uses=new Map;keys=new Map;pending=[];tableKeys;constructor(e,t){this.tableKeys=new H(e);const n=[...t];for(let e=n.pop();e;e=n.pop()){const t=target(e);const s=(this.uses.get(t)??0)+1;this.uses.set(t,s);if(s>1)continue;(0,_.P)(t,{subschema:e=>n.push(e)});for(const{branches:e}of inheritance(t))n.push(...e)}}refer(e){const t=target(e);const n=this.part(t,undefined);const s=inheritance(t).flatMap(e=>e.branches.flatMap(n=>{const s=tagTest(e,n);const r=s&&target(n)!==t;return r?[{if:s,then:{$ref:this.keyOf(target(n))}}]:[]}));return s.length>0?{allOf:[n,...s]}:n}finish(){const e=new Map;for(const t of this.pending)e.set(this.keyOf(t),this.write(t,undefined));return e}part(e,t){if(e.keywords.never)return false;const n=(this.uses.get(e)??0)>1&&Object.keys(e.keywords).length>0;const s=e.name!==undefined||n;const differs=n=>!!t&&(0,m.dK)(t,n,"response")&&!(0,m.dK)((0,h.F5)(e),n,"response");if(s&&!e.keywords.required?.some(differs))return{$ref:this.keyOf(e)};return this.write(e,t)}keyOf(e){let t=this.keys.get(e);if(t===undefined){t=this.tableKeys.take(e.name??e.label,e.origin);this.keys.set(e,t);this.pending.push(e)}return t}write(e,t){const{ref:n,allOf:s=[],properties:r}=e.keywords;const o=t?t.and([e]):(0,h.F5)(e);const a=new Set([...r?.values()??[]].filter(e=>(0,h.F5)(e).is("writeOnly")));const subschema=t=>{if(a.has(t))return{writeOnly:true};const r=(0,I.lR)(e).find(({branches:e})=>e.includes(t));if(!r&&t!==n&&!s.includes(t))return this.refer(t);const i=(0,h.F5)(t).parts.includes(e);if(i||target(t)===e)return{};const c=this.part(target(t),o);const u=r&&tagTest(r,t);return u&&!statesOwnTag(r,t)?{allOf:[c,{properties:u.properties}]}:c};const i=(0,_.P)(e,{direction:"response",subschema});return forAjv(i,e=>(0,m.dK)(o,e,"response"))}};function target(e){const t=new Set;let n=e;while(n.keywords.ref&&Object.keys(n.keywords).length===1&&!t.has(n)){t.add(n);n=n.keywords.ref}return n}function inheritance(e){return(0,I.lR)(e).filter(e=>(0,I.eT)(e).size>0)}function tagValues(e,t){return[...e.branchesByTag].filter(([,e])=>e.includes(t)).map(([e])=>e)}function tagTest(e,t){const n=tagValues(e,t);if(e.tag===undefined||n.length===0)return undefined;return{properties:{[e.tag]:{enum:n}},required:[e.tag]}}function statesOwnTag({tag:e=""},t){return(0,m.$r)((0,h.F5)(t),e).values!==undefined};let J=class ResponseTable{shared=new Map;schemas;keys=new Map;tableKeys;constructor(e,t){const n=t.flatMap(e=>e.responses);const s=new Map(n.map(e=>[identityOf(e)??e,e]));this.schemas=new D(e,[...s.values()].flatMap(checkedSchemas));this.tableKeys=new H(e)}of({responses:e}){return Object.fromEntries(e.map(e=>[e.status,this.refer(e)]))}refer(e){const t=identityOf(e);if(t===undefined)return this.write(e);let n=this.keys.get(t);if(n===undefined){const{file:s,pointer:r}=e.origin;const o=(0,P.m)(r).at(-1)??s.replace(/^.*\/|\.\w+$/g,"");this.keys.set(t,n=this.tableKeys.take(o,e.origin));this.shared.set(n,this.write(e))}return n}write(e){const t=checkedHeaders(e).map(e=>[e.name,{...e.required&&{required:true},...hasReadableValue(e)&&{schema:this.schemas.refer(e.schema)}}]);const n=e.content.filter(({type:e})=>isMediaType(e)).map(e=>[e.type,isCheckable(e)?this.schemas.refer(e.schema):true]);return{...t.length>0&&{headers:Object.fromEntries(t)},...n.length>0&&{content:Object.fromEntries(n)}}}};function identityOf({origin:e,origins:t,content:n}){if(t.length<2)return undefined;return JSON.stringify([e.file,e.pointer,n.map(({type:e})=>e)])}function checkedHeaders({headers:e}){return e.filter(({name:e})=>isToken(e)&&e.toLowerCase()!=="content-type")}function hasReadableValue({schema:e,style:t,mediaType:n}){const s=((0,h.F5)(e).types&~g.Cq)===g.qv;return n===undefined?!s&&!t.endsWith("Delimited"):true}function checkedSchemas(e){const t=checkedHeaders(e).filter(hasReadableValue);return[...t,...e.content.filter(isCheckable)].map(({schema:e})=>e)};function bodyFormsOf({body:e}){const t=(e?.content??[]).flatMap(e=>{const t=concreteType(e.type,isBinary((0,h.F5)(e.schema)));if(t===undefined)return[];const n=kindOf(t);const s=n==="form"||n==="multipart"?"form":"json";return[{media:e,type:t,kind:n,channel:s,schema:e.schema}]});const rank=({kind:e,type:t})=>w.indexOf(e)-(essenceOf(t)==="application/json"?1:0);const names=({media:e})=>e.examples.map(({name:e})=>e).join();return t.sort((e,t)=>rank(e)-rank(t)).filter((e,n)=>t.slice(0,n).every(t=>t.kind!==e.kind||names(e)!==""&&names(t)!==names(e)))}function bodyFromExample(e,t){if(e.kind!=="raw")return fitting(e,fromExample(e,t));if(typeof t==="object")return undefined;return fromExample(isScalar((0,h.F5)(e.schema))?e:{...e,schema:$.n0},t)}function buildBody(e,t=(0,h.F5)(e.schema)){if(e.kind==="json")return values_build(e,t);if(e.kind!=="raw")return values_build(e,t.only(g.qv));const n=/^(text\/plain|application\/octet-stream)$/.test(essenceOf(e.type));const s=t.all("examples").flat().map(t=>bodyFromExample(e,t));const r=s.find(e=>e!==undefined);if(r!==undefined||!(n||isBinary(t)))return r;return values_build(e,isScalar(t)?t:t.only(g.An))}function emptyForm(e){const t=(0,h.F5)(e.schema);const n=(0,m.lS)(t).required.size===0&&(0,v.G)(t,{},"request");return e.channel==="form"&&n?{}:undefined}function fitting({channel:e},t){return e==="json"||typeof t==="object"&&!Array.isArray(t)?t:undefined};function branchesOf(e){const t=new Set;const open=(e,n)=>{const s=(0,I.AN)(e).filter(({key:e})=>!t.has(e));for(const{key:e}of s)t.add(e);return s.flatMap(t=>t.branches.flatMap((s,r)=>{const o=(0,I.Sw)(e,t,s);if((o.types&~g.Cq)===0)return[];const a=t.tag===undefined?o:o.with({required:[t.tag]});const i=open(a,`${n}${r+1}.`);const c=nameOfBranch(t,s)??`branch ${n}${r+1}`;return i.length>0?i:[{name:c,shape:a}]}))};const n=open((0,h.F5)(e),"");return n.length>1?n:[]}function nameOfBranch(e,t){const n=t.wording.get("title")?.value;const[s]=[...e.branchesByTag].find(([,e])=>e.includes(t))??[];return(0,q.Vb)(t)??s??(typeof n==="string"?n:undefined)};const V={name:undefined,suffix:"",isBranch:false,request:undefined};function variantsOf(e){const t=ownParameters(e);const n=new Map;for(const e of t.filter(isNeeded)){const t=usualValue(e);if(t===undefined)return{variants:[V],unused:[]};n.set(e,t)}const s=e.body?.required??false;const r=/^(GET|HEAD)$/.test(e.verb)?[]:bodyFormsOf(e);const o=r.flatMap(e=>usualBody(e,s)??[]);const[a]=o;const request=(e,t=n)=>{const r=e?.form.channel==="form"&&Object.keys(e.value??{}).length===0;if(!e&&s)return undefined;return{parameters:t,body:r&&!s?undefined:e}};const as=e=>e===(a?.form??r[0])?"":` as ${e.type}`;const i=[];const c=[];const u=namedValues(t,n,c);const addExample=(e,t)=>{const n=` for example ${e}${t?as(t.form):""}`;i.push({name:e,suffix:n,isBranch:false,request:request(t,u.get(e))})};for(const e of r){const t=i.length;for(const{name:t,value:n}of e.media.examples){if(t===undefined)continue;const s=bodyFromExample(e,n);if(s===undefined)c.push(`example ${JSON.stringify(t)} of the body`);else addExample(t,{form:e,value:s})}const n=o.find(t=>t.form===e);const s=e.media.examples.some(({name:e})=>e===undefined);const r=e.kind==="raw"?[]:branchesOf(e.schema);if(n&&i.length===t&&(r.length===0||s)){const t=as(e)?e.kind:undefined;i.push({name:t,suffix:as(e),isBranch:false,request:request(n)})}for(const{name:t,shape:n}of r){const s=buildBody(e,n);const r=s===undefined?undefined:request({form:e,value:s});i.push({name:t,suffix:` for ${t}${as(e)}`,isBranch:true,request:r})}}const d=i.length===0||a&&!i.some(e=>e.request);const f=[...u.values()].some(e=>e.size===n.size);if(d&&!f)i.unshift({...V,request:request(a)});for(const e of u.keys()){if(!i.some(t=>t.name===e&&!t.isBranch))addExample(e,a)}return{variants:i,unused:c}}function usualBody(e,t){for(const t of e.media.examples){const n=bodyFromExample(e,t.value);if(n!==undefined)return{form:e,value:n}}let n=t?undefined:emptyForm(e);if(n===undefined)n=buildBody(e);if(n===undefined)n=emptyForm(e);return n===undefined?undefined:{form:e,value:n}}function namedValues(e,t,n){const s=new Map;for(const r of e){for(const{name:e,value:o}of r.examples){if(e===undefined)continue;const a=checked(r,o);if(a===undefined)n.push(`example ${JSON.stringify(e)} of ${r.name}`);else s.set(e,(s.get(e)??new Map(t)).set(r,a))}}return s}function requestLiteral(e,{parameters:t,body:n}){const s=[...new Set(Object.values(E))].flatMap(n=>{const s=n==="path"?templateNames(e).map(e=>[e,"1"]):[];const r=[...t].filter(([e])=>E[e.in]===n);const o=[...s,...r.map(([{name:e},t])=>[e,t])];return o.length>0?[[n,Object.fromEntries(o)]]:[]});return{...Object.fromEntries(s),...n&&n.form.type!=="application/json"&&{contentType:n.form.type},...n&&{body:n.value}}};function snapshotOf(e,t){const n=[...t.parameters].filter(([e])=>isNeeded(e));const s=new Map(n.map(([e,t])=>[e,smallest(slotOf(e),t)]));const r=t.body&&{form:t.body.form,value:emptyForm(t.body.form)??smallest(t.body.form,t.body.value)};const o=requestLiteral(e,{parameters:s,body:r});return{method:e.verb,path:e.path,pathParameters:o.path??{},query:o.query??{},headers:o.headers??{},cookies:o.cookies??{},...r&&{contentType:r.form.type,body:r.value}}};function stylesOf(e,t){const n=new Map;const add=(e,t,s)=>{if(Object.keys(s).length===0)return;n.set(e,(n.get(e)??new Map).set(t,s))};for(const t of ownParameters(e)){add(E[t.in],t.name,parameterStyle(t))}for(const{body:e}of t){if(e?.form.channel!=="form"||!(0,y.u4)(e.value))continue;const t=shapeFor((0,h.F5)(e.form.schema),e.value);for(const n of new Set([...(0,m.lS)(t).properties.keys(),...Object.keys(e.value)])){add(e.form.type,n,fieldStyle(e.form,n,(0,m.$r)(t,n)))}}if(n.size===0)return undefined;return Object.fromEntries([...n].map(([e,t])=>[e,Object.fromEntries(t)]))}function parameterStyle(e){const{in:t,style:n,explode:s,allowReserved:r,mediaType:o,schema:a}=e;if(o!==undefined){return{...t==="querystring"&&{style:t},contentType:o}}const i=t==="path"||t==="header"?"simple":"form";const c=isScalar((0,h.F5)(a));const u=!c||["label","matrix","cookie"].includes(n);return{...n!==i&&u&&{style:n},...!c&&explosion(n,s),...r&&{allowReserved:r}}}function explosion(e,t){const n=e==="form"||e==="cookie";return t===n||e==="deepObject"?{}:{explode:t}}function fieldStyle({kind:e,media:t},n,s){const r=e==="multipart"&&(isBinary(s)||isBinary((0,p.Tu)(s,0)));const o=t.encoding.get(n);if(r||o?.mediaType!==undefined){const e=o?.mediaType??s.all("contentMediaType")[0];const t=e===undefined?undefined:concreteType(e,r);return{...t!==undefined&&{contentType:t},...r&&{file:r}}}if(!o||isScalar(s)&&!o.allowReserved)return{};const{style:a,explode:i,allowReserved:c}=o;if(e==="multipart"&&a==="form"&&i)return{};return{style:a,...explosion(a,i),...c&&e==="form"&&{allowReserved:c}}};function httpSuite(e,t){const n=(0,B.q)(e,t);const skipOf=t=>(0,u.u)(t,e.flaws)??obstacleTo(t);const s=e.operations.filter(e=>!skipOf(e));const r=new J(e.file,s);const o=inRunningOrder(e.operations).map(e=>groupOf(e,n.get(e)??"",r,skipOf(e)));const a=new Map;for(const{scheme:e}of s.flatMap(({security:e})=>e.alternatives.flat())){const t=schemeOf(e);if(t)a.set(e.name,t)}return{schemes:a,responses:r.shared,schemas:r.schemas.finish(),pathParameters:[...new Set(s.flatMap(templateNames))],groups:o}}function inRunningOrder(e){const lateness=({verb:e,path:t})=>e==="DELETE"?1/t.split("/").length:0;return e.toSorted((e,t)=>lateness(e)-lateness(t))}function obstacleTo({kind:e,verb:t,body:n}){if(e!=="path")return"a webhook, which the provider sends";if(t===c.N)return"a route for any method, which names none to send";if(/^(TRACE|TRACK|CONNECT)$/.test(t)||!isToken(t))return"fetch cannot send this method";if(/^(GET|HEAD)$/.test(t)&&n?.required)return`fetch cannot send a body with ${t}`;return undefined}function groupOf(e,t,n,s){if(s!==undefined)return(0,f.g)(e,t,s);const{variants:r,unused:o}=variantsWithinLimits(e);const a=r.flatMap(({request:e})=>e??[]);const i=new Map;for(const t of r){if(t.request)i.set(t,requestLiteral(e,t.request))}const c=identifiersOf(i);const{cases:u,provoked:d}=casesOf(e,r,c);const l=u.flatMap(e=>"skip"in e?[]:e.arrange).join();const p=[...i].map(([e,t])=>[c.get(e)??"",t]).filter(([e])=>e!==""&&l.includes(`arrange(${e})`));const[m=""]=c.values();return{operation:e,name:t,definition:{method:e.verb,path:e.path,security:securityOf(e),styles:stylesOf(e,a),success:successesOf(e)[0]??"2XX",responses:n.of(e)},constants:Object.fromEntries(p),cases:u,provoked:d.length>0?{statuses:d,constant:m}:undefined,notes:o.map(e=>`Not sent, since it is not valid: ${e}`),get snapshot(){return a[0]&&snapshotOf(e,a[0])}}}function variantsWithinLimits(e){try{return variantsOf(e)}catch(e){if(!(e instanceof d.ue))throw e;return{variants:[V],unused:[]}}}function identifiersOf(e){const t=new Map;const n=new Set;for(const[s,r]of e){const o=(e.size>1?s.name:"")?.match(/[A-Za-z\d]+/g)??[];const a=`valid${o.map(e=>e.charAt(0).toUpperCase()+e.slice(1)).join("")}`;let i=a.slice(0,60);for(let e=2;n.has(i);e++)i=`${a.slice(0,60)}_${e}`;n.add(i);t.set(s,Object.keys(r).length>0?i:"")}return t}var W=n(58597);function renderGroup(e,t){const n=e.cases.map((e,n)=>renderCase(e,t[n]??""));if(e.provoked){const{statuses:t,constant:s}=e.provoked;n.push(`  it.alsoGiven([${t.map(l.AC).join(", ")}]${s&&`, ${s}`});
`)}const s=(e.notes??[]).map(e=>`  ${(0,l.Im)(e)}
`).join("");const r=[s+renderSetUp(e),...n].filter(e=>e!=="");return`describe(${(0,l.hD)((0,W.g)(e.name))}, () => {
${r.join("\n")}});
`}function renderSetUp({name:e,definition:t,constants:n,cases:s}){if(!t)return"";const r=s.flatMap(e=>"skip"in e?[]:[...e.arrange,...e.assert]);const o=["violations","without"].filter(e=>r.some(t=>t.includes(`${e}(`)));const a=`  const { ${["it",...o].join(", ")} } = contractGate.operation(${(0,l.hD)(e)}, `;const i=Object.entries(n).map(([e,t])=>{const n=`  const ${e} = `;return`${n}${(0,l.eu)(t,"  ",n.length)};
`});return`${a}${(0,l.eu)(t,"  ",Infinity)});
${i.join("")}`}function renderCase(e,t){if("skip"in e)return`  it.skip(${(0,l.hD)(t)}, () => {});
`;const{given:n,anonymous:s}=e;const r=s?"it.anonymous":"it";const o=n===undefined?r:`it.given(${(0,l.AC)(n)})`;const a=["// Arrange",...e.arrange,"// Act","const response = await send(request);","// Assert",...e.assert];const i=a.map(e=>`    ${e.replace(/\n(?!\n)/g,"\n    ")}
`);return`  ${o}(${(0,l.hD)(t)}, async ({ arrange, send }) => {
${i.join("")}  });
`};const X=`\
  const isJson = (type: string) => /[/+]json$/.test(essence(type));
  const essence = (type: string) => type.replace(/;.*/, '').trim().toLowerCase();
  const isObject = (value: unknown) => Object.prototype.toString.call(value) === '[object Object]';
  const asText = (value: any) =>
    isObject(value) || Array.isArray(value) ? JSON.stringify(value) : String(value ?? '');
  const defined = (values: object) =>
    Object.entries(values).filter(([, value]) => value !== undefined);
  const verbatim = (text: string) => text;

  /** Sends to the base URL and nowhere else: a redirect is an answer like any other. */
  async function send(op: ContractGate.Operation, request: ContractGate.Request) {
    const base: string = node.env.CONTRACT_BASE_URL ?? '';
    if (!/^https?:\\/\\/[^/@]+(\\/|$)/i.test(base)) {
      throw new Error(
        'CONTRACT_BASE_URL must be an http(s) URL with no user name, such as http://localhost:3000/v1.',
      );
    }
    const url = new URL(base);
    const style = (place: string, name: string) =>
      own<ContractGate.Style>(own(op.styles, place), name);
    const write = (place: 'query' | 'headers' | 'cookies') =>
      defined(request[place]).map(([name, value]) => ({
        name,
        text: serialise(place, name, value, style(place, name)),
      }));

    const [path = '', fixedQuery = ''] = op.path
      .replace(/\\{([^{}]*)\\}/g, (_, name: string) => {
        const value = own(request.path, name);
        if (value === undefined) throw new Error(\`The request has no path value for $\{name}.\`);
        return serialise('path', name, value, style('path', name));
      })
      .replace(/#.*/, '')
      .split('?');
    const query = [url.search.slice(1), fixedQuery, ...write('query').map(({ text }) => text)];
    const cookies = write('cookies').map(({ text }) => text);
    const headers = new Headers({ Accept: accepted(op) });
    const [type, body] = request.body === undefined ? [] : writeBody(op, request);
    if (type) headers.set('Content-Type', type);
    for (const { name, text } of write('headers')) headers.set(name, text);
    for (const [scheme, secret] of defined(request.credentials)) {
      const { in: place, name = '', prefix } = spec.schemes[scheme] ?? {};
      const token = prefix === 'Basic' ? btoa(unescape(encodeURIComponent(secret))) : secret;
      if (place === 'query') query.push(serialise('query', name, token));
      else if (place === 'cookie') cookies.push(\`$\{name}=$\{token}\`);
      else if (place) headers.set(name, prefix ? \`$\{prefix} $\{token}\` : token);
    }
    if (cookies.length > 0) headers.set('Cookie', cookies.join('; '));
    if (path) url.pathname = url.pathname.replace(/\\/$/, '') + path;
    url.search = query.filter(Boolean).join('&');

    const init: RequestInit = {
      method: op.method,
      headers,
      body: body ?? null,
      redirect: 'manual',
    };
    const answer = await (hooks.fetch ?? fetch)(url.href, init).catch((error) => {
      const cause = error.cause?.message || error.cause?.code || error.message;
      throw new Error(\`$\{op.method} $\{url.origin}$\{url.pathname} got no answer: $\{cause}\`);
    });
    return read(op, answer);
  }

  /** The media types of success, JSON if there is a choice, and the JSON types of errors. */
  function accepted(op: ContractGate.Operation): string {
    const typesOf = (status: string) => Object.keys(declared(op, status)?.content ?? {});
    const success = typesOf(op.success ?? '');
    const json = Object.keys(op.responses).flatMap(typesOf).filter(isJson);
    const types = success.some(isJson)
      ? [...success.filter(isJson), ...json]
      : [...success, ...json];
    return (
      (success.length > 0 && types.filter((type, i) => types.indexOf(type) === i).join(', ')) ||
      '*/*'
    );
  }

  /** One parameter or form field, in its OpenAPI style. */
  function serialise(
    place: string,
    name: string,
    value: any,
    how: ContractGate.Style = {},
  ): string {
    const bare = place === 'path' || place === 'headers';
    const { style = bare ? 'simple' : 'form', explode = style === 'form' || style === 'cookie' } =
      how;
    const reserved = (text: string) =>
      encodeURI(text)
        .replace(/[#&+]/g, encodeURIComponent)
        .replace(/%25(?=[\\da-f]{2})/gi, '%');
    const encode =
      place === 'headers' || style === 'cookie'
        ? verbatim
        : how.allowReserved
          ? reserved
          : encodeURIComponent;
    if (style === 'querystring' && isObject(value) && !isJson(how.contentType ?? ''))
      return writeForm(value);
    if (how.contentType) value = isJson(how.contentType) ? JSON.stringify(value) : asText(value);
    if (style === 'querystring') return encode(value);
    const keyed = isObject(value);
    if (style === 'deepObject' && (keyed || Array.isArray(value))) {
      return defined(value)
        .map(([key, item]) => serialise(place, \`$\{name}[$\{key}]\`, item, how))
        .join('&');
    }
    const items: string[] = keyed
      ? defined(value).map(
          ([key, item]) => \`$\{encode(key)}$\{explode ? '=' : ','}$\{encode(asText(item))}\`,
        )
      : [].concat(value).map((item) => encode(asText(item)));
    const delimiter = own<string>(
      { spaceDelimited: ' ', pipeDelimited: '|', tabDelimited: '\\t' },
      style,
    );
    const joined = delimiter
      ? items
          .map((item) => (keyed && !explode ? item.replace(',', encode(delimiter)) : item))
          .join(encode(delimiter))
      : items.join(',');
    if (style === 'label') return \`.$\{explode ? items.join('.') : joined}\`;
    if (bare && style !== 'matrix') return joined;
    const pairs = explode
      ? items.map((item) => (keyed ? item : \`$\{encode(name)}=$\{item}\`))
      : [\`$\{encode(name)}=$\{joined}\`];
    return style === 'matrix'
      ? \`;$\{pairs.join(';')}\`
      : pairs.join(place === 'cookies' ? '; ' : '&');
  }

  function writeBody(op: ContractGate.Operation, request: ContractGate.Request): [string, any] {
    const { body, contentType: type = 'application/json' } = request;
    const styles = own<ContractGate.Table<ContractGate.Style>>(op.styles, type);
    if (body instanceof Blob) return [type, body];
    if (isJson(type)) return [type, JSON.stringify(body)];
    if (!isObject(body)) return [type, asText(body)];
    if (essence(type).startsWith('multipart/')) {
      const boundary = \`contract-gate-$\{Math.random().toString(36).slice(2)}\`;
      return [\`$\{essence(type)}; boundary=$\{boundary}\`, writeMultipart(body, boundary, styles)];
    }
    return [
      type,
      essence(type) === 'application/x-www-form-urlencoded'
        ? writeForm(body, styles)
        : asText(body),
    ];
  }

  /** A field with no style is sent once for each item, and an object as JSON. */
  function writeForm(fields: object, styles?: ContractGate.Table<ContractGate.Style>): string {
    const pairs = defined(fields).flatMap(([name, value]) => {
      const how = own<ContractGate.Style>(styles, name);
      if (how?.style) return [serialise('form', name, value, how)];
      return []
        .concat(value)
        .map((item) => serialise('form', name, how ? item : asText(item), how));
    });
    return pairs.filter(Boolean).join('&');
  }

  function writeMultipart(
    fields: object,
    boundary: string,
    styles?: ContractGate.Table<ContractGate.Style>,
  ): Blob {
    const part = (name: string, content: any, type?: string, file?: boolean) => {
      const quoted = \`"$\{name.replace(/["\\r\\n]/g, encodeURIComponent)}"\`;
      const head = \`Content-Disposition: form-data; name=$\{quoted}$\{file ? \`; filename=$\{quoted}\` : ''}\\r\\n\`;
      return [
        \`--$\{boundary}\\r\\n$\{head}$\{type ? \`Content-Type: $\{type}\\r\\n\` : ''}\\r\\n\`,
        content,
        '\\r\\n',
      ];
    };
    const parts = defined(fields).flatMap(([name, value]) => {
      const how = own<ContractGate.Style>(styles, name) ?? {};
      if (how.style) {
        const pairs = serialise('form', name, value, how)
          .split('&')
          .map((pair) => pair.split('=').map(decodeURIComponent));
        return pairs.flatMap(([key = '', text]) => (text === undefined ? [] : part(key, text)));
      }
      return [].concat(value).flatMap((item: any) => {
        const file = how.file || item instanceof Blob;
        const usual = file
          ? item.type || 'application/octet-stream'
          : typeof item === 'object'
            ? 'application/json'
            : undefined;
        const type = how.contentType ?? usual;
        const content =
          item instanceof Blob
            ? item
            : !file && type && isJson(type)
              ? JSON.stringify(item)
              : asText(item);
        return part(name, content, type, file);
      });
    });
    return new Blob([...parts, \`--$\{boundary}--\\r\\n\`]);
  }
`;const z=`\
  function declared(op: ContractGate.Operation, status: string): ContractGate.Declared | undefined {
    const response = own<ContractGate.Declared | string>(op.responses, status);
    return typeof response === 'string' ? spec.responses[response] : response;
  }

  async function read(
    op: ContractGate.Operation,
    answer: Awaited<ReturnType<typeof fetch>>,
  ): Promise<ContractGate.Response> {
    const { status, headers } = answer;
    const type = headers.get('Content-Type') ?? '';
    // A stream may never end.
    const isStream = /event-stream|ndjson|jsonl|json-seq/.test(essence(type));
    if (isStream) await answer.body?.cancel();
    const text = isStream ? '' : await answer.text();
    const statusRange = \`$\{Math.floor(status / 100)}XX\`;
    const declaredAs = [String(status), statusRange, 'default'].find((key) => declared(op, key));
    return {
      status,
      statusRange,
      declaredAs,
      headers,
      text,
      body: isJson(type) ? parse(text) : undefined,
    };
  }

  function parse(text: string): unknown {
    try {
      return JSON.parse(text);
    } catch {
      return undefined;
    }
  }

  /** The ways in which a response departs from the spec: status, headers, content type and body. */
  function violations(
    op: ContractGate.Operation,
    response: ContractGate.Response,
    options: { allowUndeclared?: boolean; schema?: unknown } = {},
  ): string[] {
    const expected = declared(op, response.declaredAs ?? '');
    if (!expected)
      return options.allowUndeclared ? [] : [\`status $\{response.status} is not declared\`];
    const found = Object.entries(expected.headers ?? {}).flatMap(([name, { required, schema }]) => {
      const value = response.headers.get(name);
      if (value === null) return required ? [\`header $\{name} is missing\`] : [];
      return checkText(schema, value, \`header $\{name}\`);
    });
    const types = Object.keys(expected.content ?? {});
    if (types.length === 0 || op.method === 'HEAD' || [204, 205, 304].includes(response.status))
      return found;

    const actual = essence(response.headers.get('Content-Type') ?? '');
    const ranges = [actual, actual.replace(/\\/.*\\+/, '/*+'), actual.replace(/\\/.*/, '/*'), '*/*'];
    const range = ranges.find((candidate) => types.map(essence).includes(candidate));
    if (!range)
      return [...found, \`content type is $\{actual || 'missing'}, not $\{types.join(' or ')}\`];
    const outcomes = types
      .filter((type) => essence(type) === range)
      .map((type) => {
        const schema = options.schema ?? expected.content?.[type];
        if (schema === true) return [];
        if (!isJson(actual))
          return range === actual ? checkText(schema, response.text, 'body') : [];
        return response.body === undefined
          ? ['body is not JSON']
          : check(schema, response.body, 'body');
      });
    return [...found, ...fewest(outcomes)];
  }

  function fewest(outcomes: string[][]): string[] {
    return outcomes.reduce((best, outcome) => (outcome.length < best.length ? outcome : best));
  }

  /** Text has no type of its own, so it passes if any reading of it does. */
  function checkText(schema: unknown, text: string, label: string): string[] {
    const scalar = (item: string) =>
      /^(-?\\d+(\\.\\d+)?(e[+-]?\\d+)?)$/i.test(item) ? Number(item) : (parse(item) ?? item);
    const items = text.split(',').map((item) => item.trim());
    const readings = [scalar(text.trim()), text, items, items.map(scalar)];
    return schema === undefined
      ? []
      : fewest(readings.map((reading) => check(schema, reading, label)));
  }

  let ajv: any;
  function check(schema: unknown, value: unknown, label: string): string[] {
    ajv = ajv ?? createAjv();
    const validate = ajv.compile(schema);
    if (validate(value)) return [];
    const errors: string[] = validate.errors.map(({ instancePath, message, params }: any) => {
      const detail =
        params.additionalProperty ?? params.unevaluatedProperty ?? params.allowedValues;
      return \`$\{label}$\{instancePath} $\{message}$\{detail ? \`: $\{asText(detail).slice(0, 200)}\` : ''}\`;
    });
    return errors.slice(0, 20);
  }

  /** Loaded on first use, so that a repository without Ajv can still compile and skip this file. */
  function createAjv() {
    const load = (name: string) => {
      try {
        return node.getBuiltinModule('node:module').createRequire(expect.getState().testPath)(name)
          .default;
      } catch (error: any) {
        const cure = 'Use Node 20.16 or later, and run: npm install --save-dev ajv@8 ajv-formats';
        throw new Error(\`$\{name} could not be loaded. $\{cure}\\n$\{error.message}\`);
      }
    };
    const regExp = (pattern: string) => {
      try {
        return new RegExp(pattern, 'u');
      } catch {
        return new RegExp(pattern);
      }
    };
    const Ajv = load('ajv/dist/2020');
    const instance = new Ajv({
      allErrors: true,
      strict: false,
      logger: false,
      validateSchema: false,
      ownProperties: true,
      multipleOfPrecision: 6,
      inlineRefs: false,
      code: { optimize: false, regExp },
    });
    load('ajv-formats')(instance);
    instance.removeKeyword('writeOnly');
    const error = { message: 'is writeOnly, and must not be sent' };
    instance.addKeyword({ keyword: 'writeOnly', validate: () => false, errors: false, error });
    for (const [key, schema] of Object.entries(spec.schemas)) instance.addSchema(schema, key);
    return instance;
  }
`;const K=`\
  const node = (globalThis as any).process;
  const hooks = contractGateHooks ?? {};
  contractGateHooks = null;
  const enabled = Boolean(node.env.CONTRACT_BASE_URL);
  if (!enabled)
    node.stderr.write('Contract tests are skipped. Set CONTRACT_BASE_URL to run them.\\n');
  const operations = new Map<string, ContractGate.Operation>();

  function own<T = any>(table: object | undefined, name: string): T | undefined {
    const found = table && Object.prototype.hasOwnProperty.call(table, name);
    return found ? (table as any)[name] : undefined;
  }

  /** Registers an operation, and gives what its tests are written with. */
  function operation(name: string, op: ContractGate.Operation) {
    operations.set(name, op);
    const register = (
      title: string,
      test: ContractGate.Test,
      given?: string,
      anonymous = false,
    ) => {
      const skip = (reason: string) => it.skip(title + reason, () => {});
      if (!enabled || hooks.skip?.({ operation: name, title })) skip('');
      else if (given && !stateHook(name, given)) skip(' (awaiting provider state)');
      else if (!anonymous && !securityFor(op)) skip(\` (awaiting credentials: $\{wanted(op)})\`);
      else it(title, () => run(name, op, given ?? op.success, test), hooks.timeout ?? 30000);
    };
    return {
      it: Object.assign((title: string, test: ContractGate.Test) => register(title, test), {
        skip: (title: string, test: () => void) => it.skip(title, test),
        /** Needs the provider state of a status. */
        given: (status: number | string) => (title: string, test: ContractGate.Test) =>
          register(title, test, String(status)),
        /** Other tests bring these statuses about, so each is tested alone only if it has a state. */
        alsoGiven(statuses: (number | string)[], request?: Partial<ContractGate.Request>) {
          for (const status of statuses.map(String).filter((status) => stateHook(name, status))) {
            const test: ContractGate.Test = async ({ arrange, send }) => {
              const response = await send(await arrange(request));
              expect(response.declaredAs).toBe(status);
              expect(violations(op, response)).toEqual([]);
            };
            register(\`$\{name}: responds $\{status} in that provider state\`, test, status);
          }
        },
        /** Needs no credentials. */
        anonymous: (title: string, test: ContractGate.Test) =>
          register(title, test, undefined, true),
      }),
      violations: (response: ContractGate.Response, options?: Parameters<typeof violations>[2]) =>
        violations(op, response, options),
      without: (request: ContractGate.Request, ...place: (string | number)[]) =>
        without(op, request, place.map(String)),
    };
  }

  function stateHook(name: string, status: string | undefined) {
    return own<ContractGate.RequestHook>(own(hooks.providerStates, name), status ?? '');
  }

  function secretOf(scheme: string) {
    return own(hooks.credentials, scheme) || node.env[spec.schemes[scheme]?.env ?? ''];
  }

  /** The first set of schemes whose secrets are all supplied. */
  function securityFor({ security = [{}] }: ContractGate.Operation) {
    return security.find((schemes) => Object.keys(schemes).every(secretOf));
  }

  function wanted({ security = [] }: ContractGate.Operation): string {
    const variables = Object.keys(security[0] ?? {}).map((scheme) => spec.schemes[scheme]?.env);
    return \`set $\{variables.join(' and ')}\`;
  }

  async function run<T>(
    name: string,
    op: ContractGate.Operation,
    state: string | undefined,
    test: ContractGate.Test<T>,
  ): Promise<T> {
    const cleanUps: (() => unknown)[] = [];
    const onFinished = (cleanUp: () => unknown) => void cleanUps.unshift(cleanUp);
    let answer = '';
    try {
      return await test({
        arrange: (request) => arrange(op, request, { operation: name, state, onFinished }),
        async send(request) {
          const response = await send(op, request);
          answer = \`\\n\\nThe provider answered $\{response.status} $\{response.text.slice(0, 500)}\`;
          return response;
        },
      });
    } catch (error: any) {
      if (answer && error?.stack) {
        const { message, stack } = error;
        Object.assign(error, { message: message + answer });
        error.stack = stack.replace(message, () => error.message);
      }
      throw error;
    } finally {
      for (const cleanUp of cleanUps) await cleanUp();
    }
  }

  /** A copy of the request, as the hooks complete it. */
  async function arrange(
    op: ContractGate.Operation,
    values: Partial<ContractGate.Request> = {},
    context: ContractGate.Context,
  ): Promise<ContractGate.Request> {
    const supply = (hook: unknown, more?: object) =>
      typeof hook === 'function' ? hook({ ...context, ...more }) : hook;
    const empty = { path: {}, query: {}, headers: {}, cookies: {}, credentials: {} };
    const request: ContractGate.Request = copy({ ...empty, ...values });
    for (const [scheme, scopes] of Object.entries(securityFor(op) ?? {})) {
      const secret =
        own(request.credentials, scheme) ?? (await supply(secretOf(scheme), { scopes }));
      if (!secret) throw new Error(\`The credentials hook for $\{scheme} gave no secret.\`);
      request.credentials = { ...request.credentials, [scheme]: secret };
    }
    // A request of the hand-written part has no state, and keeps its own path values.
    for (const name of context.state ? Object.keys(request.path) : []) {
      request.path[name] = (await supply(own(hooks.pathValues, name))) ?? request.path[name];
    }
    await hooks.beforeRequest?.(request, context);
    await stateHook(context.operation, context.state)?.(request, context);
    return request;
  }

  function copy(value: any): any {
    if (Array.isArray(value)) return value.map(copy);
    if (!isObject(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, copy(item)]));
  }

  /** The request with one part left out, whatever the hooks have added. */
  function without(op: ContractGate.Operation, request: ContractGate.Request, place: string[]) {
    const result: ContractGate.Request = copy(request);
    const remove = (path: string[]) => {
      const holder = path.slice(0, -1).reduce<any>((value, name) => own(value, name), result);
      const fold = (name = '') => (path[0] === 'headers' ? name.toLowerCase() : name);
      for (const name of Object.keys(holder ?? {})) {
        if (fold(name) === fold(path[path.length - 1])) delete holder[name];
      }
    };
    if (place[0] !== 'credentials') remove(place);
    else {
      result.credentials = {};
      for (const schemes of op.security ?? []) {
        for (const name of Object.keys(schemes)) {
          const scheme = spec.schemes[name];
          if (scheme) remove([scheme.in === 'query' ? 'query' : \`$\{scheme.in}s\`, scheme.name]);
          if (scheme?.in === 'cookie') remove(['headers', 'Cookie']);
        }
      }
    }
    return result;
  }

  /** For hooks and hand-written tests: calls an operation, with its credentials. */
  async function call(
    name: keyof ContractGate.Statuses,
    request?: Partial<ContractGate.Request>,
  ): Promise<ContractGate.Response & { violations(): string[] }> {
    const op = operations.get(name);
    if (!op) throw new Error(\`$\{String(name)} has no generated tests that could be called.\`);
    const response = await run(name, op, undefined, async ({ arrange, send }) =>
      send(await arrange(request)),
    );
    return { ...response, violations: () => violations(op, response) };
  }
`;const Z=`\
  /** What the hand-written part may pass to defineHooks. */
  interface Hooks {
    /** The secret of each security scheme: a token, a key, or \`user:password\`. */
    credentials?: { [Name in keyof Schemes]?: Supplied<string, Context & { scopes: string[] }> };
    /** Values for path parameters, in place of those from the spec. */
    pathValues?: { [Name in keyof PathParameters]?: Supplied<Value, Context> };
    /** By operation and status: makes the provider, or the request, give that answer. */
    providerStates?: { [Name in keyof Statuses]?: { [Status in Statuses[Name]]?: RequestHook } };
    /** Changes each request, before its provider state does. */
    beforeRequest?: RequestHook;
    /** Chooses tests to skip. */
    skip?: (test: { operation: string; title: string }) => boolean;
    /** Sends the requests, such as with a client certificate or a signature. */
    fetch?: (url: string, init: RequestInit) => ReturnType<typeof fetch>;
    /** The milliseconds that one test may take. */
    timeout?: number;
  }

  type Value = string | number | boolean | object;
  type Supplied<T, C> = T | undefined | ((context: C) => T | undefined | Promise<T | undefined>);
  type RequestHook = (request: Request, context: Context) => unknown;

  interface Context {
    operation: string;
    /** The status whose provider state applies. */
    state: string | undefined;
    /** Runs the function when the test has ended, whether or not it passed. */
    onFinished(cleanUp: () => unknown): void;
  }

  interface Request {
    path: Record<string, unknown>;
    query: Record<string, unknown>;
    headers: Record<string, unknown>;
    cookies: Record<string, unknown>;
    /** The secrets to present, by security scheme. */
    credentials: Record<string, string>;
    /** Of the body. Default: application/json. */
    contentType?: string;
    /** A Blob, here or as a multipart field, is sent as it is. */
    body?: any;
  }

  interface Response {
    status: number;
    /** Such as \`4XX\`. */
    statusRange: string;
    /** The response of the spec that applies: \`404\`, \`4XX\` or \`default\`. */
    declaredAs: string | undefined;
    headers: Headers;
    text: string;
    /** Parsed, where it is JSON. */
    body: any;
  }

  // The types below may change with any release of contract-gate.
  type Table<T> = Record<string, T>;
  type Style = {
    style?: string;
    explode?: boolean;
    allowReserved?: boolean;
    contentType?: string;
    file?: boolean;
  };
  type Declared = {
    headers?: Table<{ required?: boolean; schema?: unknown }>;
    content?: Table<unknown>;
  };
  type Operation = {
    method: string;
    path: string;
    security?: Table<string[]>[];
    styles?: Table<Table<Style>>;
    responses: Table<Declared | string>;
    success?: string;
  };
  type Spec = {
    schemes: Table<{ in: string; name: string; prefix?: string; env: string }>;
    responses: Table<Declared>;
    schemas: Table<unknown>;
  };
  type Test<T = void> = (steps: {
    arrange(request?: Partial<Request>): Promise<Request>;
    send(request: Request): Promise<Response>;
  }) => Promise<T>;
`;const Q=`\
/** Tells the generated tests about your provider. Call it above the generated part. */
export function defineHooks(hooks: ContractGate.Hooks): void {
  if (contractGateHooks === null) throw new Error('Call defineHooks above the generated part.');
  contractGateHooks = { ...contractGateHooks, ...hooks };
}
`;const Y=`\
function contractGateRuntime(spec: ContractGate.Spec) {
${K}
${X}
${z}
  return { enabled, operation, call };
}
`;const ee=`\
describe('contract', () => {
  it.skip('the spec has no operations', () => {});
});
`;function renderSuite(e,t,n){const s=[...n?[n]:[],"var contractGateHooks: ContractGate.Hooks | null | undefined;\n","const contractGate = contractGateRuntime(contractGateSpec());\n",...t.length>0?t:[ee],renderSpec(e),renderNamespace(e),Q,Y];const r=s.map(e=>`// prettier-ignore
${e}`);return`/* eslint-disable */

${r.join("\n")}
/* eslint-enable */
`}function credentialVariable(e){const t=e.replace(/([a-z\d])([A-Z])/g,"$1_$2").replace(/[^A-Za-z\d]+/g,"_");return`CONTRACT_CREDENTIALS_${t.toUpperCase()}`}function sorted(e){return[...e].sort(([e],[t])=>e<t?-1:1)}function renderSpec({schemes:e,responses:t=new Map,schemas:n}){const s=sorted(e).map(([e,t])=>[e,{...t,env:credentialVariable(e)}]);const r={schemes:Object.fromEntries(s),responses:Object.fromEntries(sorted(t)),schemas:Object.fromEntries(sorted(n))};return`function contractGateSpec(): ContractGate.Spec {
  return ${(0,l.eu)(r,"  ",Infinity)};
}
`}function renderNamespace({groups:e,schemes:t,pathParameters:n=[]}){const s=e.map(({name:e,definition:t})=>{const n=new Set([t?.success??[],Object.keys(t?.responses??{})].flat());return[e,[...n].map(l.AC).join(" | ")||"never"]});const r=[renderInterface("Statuses",s),renderInterface("Schemes",[...t.keys()].map(e=>[e,"string"])),renderInterface("PathParameters",n.map(e=>[e,"Value"]))];return`declare namespace ContractGate {
${r.join("\n")}
${Z}}
`}function renderInterface(e,t){const n=sorted(t).map(([e,t])=>`    ${/^\d/.test(e)?(0,l.hD)(e):(0,l.Eb)(e)}: ${t};
`);return`  interface ${e} {${n.length>0?`
${n.join("")}  `:""}}
`};const et=/(?<![\w-])SC-(?:[A-Z]+-)*\d+[a-z]?(?!\w)/g;const en=/^[\s|#>*_`+-]*(?:\d+[.)]\s+|\[[ x]\]\s+)?[*_`[]*([A-Z][A-Z\d]*(?:-[A-Z]+)*-\d+[a-z]?)(?!\w)/;const es=/^[\s>*_+-]*operation(?:[ _-]?id)?s?[*_]*\s*:(.*)/i;function scenariosIn(e,t){const n=new Map;let s=[];for(const r of e.split(/\r\n?|\n/)){const e=idsIn(r);if(e.length>0||r.startsWith("#"))s=e;const o=e.length>0?r:es.exec(r)?.[1];for(const e of operationsIn(o??"",t)){for(const t of s)n.set(e,(n.get(e)??new Set).add(t))}}return new Map([...n].map(([e,t])=>[e,[...t]]))}function idsIn(e){const t=en.exec(e)?.[1];const n=e.split("|").find(e=>e.match(et));return n?.match(et)??(t?[t]:[])}function operationsIn(e,t){const bare=e=>t.has(e.trim())?e.trim():trimMarkup(e);const n=[e.split(/\||,|<br ?\/?>|:\s|->|→/),e.split("`").filter((e,t)=>t%2===1),e.split(/[\s|,;:()[\]=>→]+/)];for(const e of n){const n=e.map(bare).filter(e=>t.has(e));if(n.length>0)return n}return[]}function trimMarkup(e){const isText=e=>!/[\s`*_"'.]/.test(e);const t=[...e];return t.slice(t.findIndex(isText),t.findLastIndex(isText)+1).join("")};function titlesOf(e,t){const n=[...t,e.name].join(" / ");const s=new Map;return e.cases.map(e=>{const t=(0,W.g)(`${n}: ${e.title}`);const r=(s.get(t)??0)+1;s.set(t,r);const o=r>1?`${t} #${r}`:t;return"skip"in e?`${o} (${e.skip})`:o})};async function generateTests(e,t){const n=(0,o.IW)(t.file,t.existing);const s=await suiteOf(e,t);const r=new Set(s.groups.map(({name:e})=>e));const a=scenariosIn(t.scenarios??"",r);const i=[];const c=s.groups.map(e=>{const{id:t=null,verb:n,path:s}=e.operation;const r=a.get(e.name)??[];const o=titlesOf(e,r);i.push({operation:{id:t,verb:n,path:s},name:e.name,scenarios:r,titles:o});return renderGroup(e,o)});const u=renderSuite(s,c,frameworkImport(t.framework,n));return{content:(0,o.hK)(n,pathFrom(t.file,e.file),u),operations:i,groups:s.groups}}async function suiteOf(e,t){if(e.format==="openapi"){return httpSuite(e,t.requireOperationId??true)}const{graphqlSuite:s}=await Promise.all([n.e(1026),n.e(4341)]).then(n.bind(n,4341));const r=e;return s(r,{authenticated:t.graphqlAuth??false})}function pathFrom(e,t){return(0,s.isAbsolute)(e)?t:s.posix.relative(s.posix.dirname(e),t)||"."}var er=n(58692);const eo=/typescript|^ts-|swc|esbuild|sucrase|^(next|expo|react-native|react-scripts)$/;async function planFramework(e,t,n){const s=await Promise.all(foldersAbove(t).map(t=>readPackage(e,t)));const r=n??s.map(frameworkOf).find(Boolean)??"jest";const has=e=>s.some(t=>t.dependencies.has(e));const o=s.some(e=>e.isolated)&&!has("@jest/globals");if(r==="vitest")return{framework:r,lacksTransform:false};const a=s.flatMap(({dependencies:e})=>[...e]);return{framework:o&&has("@types/jest")?"jest-globals":r,lacksTransform:has("jest")&&!a.some(e=>eo.test(e))}}function foldersAbove(e){const t=s.posix.dirname(e);const n=t==="."||t===e||s.posix.basename(t)==="..";return n?[t]:[t,...foldersAbove(t)]}function frameworkOf({dependencies:e,testScript:t}){const[,n]=/\b(jest|vitest)\b/.exec(t)??[];if(n==="jest"||n==="vitest")return n;if(e.has("vitest"))return"vitest";return["jest","ts-jest","@jest/globals"].some(t=>e.has(t))?"jest":undefined}async function readPackage(e,t){const[n,r,o]=await Promise.all(["package.json","pnpm-lock.yaml",".yarnrc.yml"].map(n=>e.read(s.posix.join(t,n))));const a=(0,er.o)(n);const i=[a.dependencies,a.devDependencies].filter(y.u4);const c=(0,y.u4)(a.scripts)?a.scripts.test:undefined;return{dependencies:new Set(i.flatMap(e=>Object.keys(e))),testScript:typeof c==="string"?c:"",isolated:r!==undefined||o!==undefined}}var ea=n(73821);const ei="scenario-set.md";async function planScenarios(e,t,{configured:n,directory:r}){const o=[r,"."].flatMap(e=>[`${e}/.vibeflow/artifacts`,e]);const a=[s.posix.dirname(t),...o].map(e=>s.posix.join(e,ei));for(const t of n===undefined?new Set(a):[n]){const n=await e.read(t);if(n)return(0,ea.g)(t,n).text}if(n===undefined)return undefined;throw new d.ue("There is no such scenario set. Correct `scenario-set`, or remove it.",{file:n})};const ec="jest cannot read TypeScript without a transform, and package.json shows none. "+"Add ts-jest, @swc/jest or @babel/preset-typescript, or set `tests: off`.";async function planSuite(e,t,n){const{file:o,directory:a}=n;const[i,{framework:c,lacksTransform:u},d]=await Promise.all([e.read(o),planFramework(e,(0,s.isAbsolute)(o)?t.file:o,n.framework),planScenarios(e,t.file,{configured:n.scenarios,directory:a})]);const f=await (0,r.u)(()=>generateTests(t,{...n,existing:i,framework:c,scenarios:d}));return{suite:f,framework:c==="vitest"?c:"jest",isFresh:i!==undefined&&Buffer.compare(i,f.content)===0,warnings:u&&!i?[`${o}: ${ec}`]:[]}}}),62838:((e,t,n)=>{n.d(t,{B:()=>shortHash,j:()=>safeName});var s=n(77598);const r=120;const o=/[^\p{L}\p{N}_.@+ -]|^[. -]|[. ]$/gu;const a=/^(?=(con|prn|aux|nul|com\d|lpt\d) *(\.|$))./i;function safeName(e){const t=e.normalize().replace(o,percent).replace(a,percent);if(t==="")return"%";if(Buffer.byteLength(t)<=r)return t;return`${[...t].slice(0,r/4).join("")}-${shortHash(e)}`}function percent(e){return Buffer.from(e).toString("hex").toUpperCase().replace(/../g,"%$&")}function shortHash(e){return(0,s.createHash)("sha256").update(e).digest("hex").slice(0,8)}}),15889:((e,t,n)=>{n.d(t,{C:()=>s,g:()=>skippedGroup});let s=class Code{text;constructor(e){this.text=e}};function skippedGroup(e,t,n){const s=[{title:"is not called",skip:n}];return{operation:e,name:t,definition:undefined,constants:{},cases:s,snapshot:undefined}}})};
